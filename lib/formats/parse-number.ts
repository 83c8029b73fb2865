import { UserError } from "@/lib/common/errors";
import { tidy } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";

export type DecimalMark = "point" | "comma";

/** One value typed in a form. A lone point is always a decimal point, so `String(n)` reads back as `n`. */
export function parseTypedNumber(text: string): number {
  const typed = text.trim();
  if (typed === "") throw new UserError("invalid", "Enter a number.");
  const readings = numberReadings(typed);
  const value = readings?.point ?? readings?.comma ?? null;
  if (readings === null || value === null) {
    throw new UserError("invalid", `${quote(typed)} is not a number. Write it like 1234.5 or 1234,5.`);
  }
  if (readsTwoWays(readings) && /[,，]/.test(typed)) {
    throw new UserError(
      "invalid",
      `${quote(typed)} can be read two ways. Write ${readings.point} or ${readings.comma}, whichever you mean.`,
    );
  }
  return value;
}

/** What a text means under each decimal mark; null where that mark makes no sense of it. */
export type NumberReadings = Record<DecimalMark, number | null> & {
  /** The currency or percent sign that came with it, or "". */
  unit: string;
};

const CODES =
  "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|BRL|MXN|PLN|CZK|HUF|SEK|NOK|DKK|RUB|UAH|TRY|ZAR|KRW|IDR|IRR";
const UNIT = `(?:[A-Z]{0,2}\\p{Sc}|%|${CODES}|(?:kr|Rs|Rp|Fr|руб|грн)\\.?|zł|Kč|Ft|TL|RM|円|元)`;
const NUMBER = new RegExp(
  `^(?<before>[-+])? ?(?<prefix>${UNIT})? ?(?<between>[-+])? ?(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)` +
    `(?<exponent>e[-+]?\\d+)?(?<after>-)? ?(?<suffix>${UNIT})?$`,
  "iu",
);
const LONGEST_NUMBER = 64;

// Thousands come in threes, or in the Indian way: 12,34,567.
const wholePart = (marks: string) =>
  `\\d*|[1-9]\\d{0,2}(?:[${marks}]\\d{3})+|[1-9]\\d?(?:[${marks}]\\d{2})+[${marks}]\\d{3}`;
const SHAPES: Record<DecimalMark, RegExp> = {
  point: new RegExp(`^(${wholePart(",")}|${wholePart(" '")})(?:\\.(\\d*))?$`),
  comma: new RegExp(`^(${wholePart(".")}|${wholePart(" '")})(?:,(\\d*))?$`),
};

/** Null if the text is no number under either mark. */
export function numberReadings(text: string): NumberReadings | null {
  if (text.length > LONGEST_NUMBER) return null;
  const plain = tidy(text)
    .replace(/[０-９．，％＋－]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[−‐-—]/g, "-")
    .replace(/’/g, "'")
    .replace(/^'/, "")
    // Accountants write a negative amount in brackets.
    .replace(/^(\p{Sc}?) ?\((.+)\)( ?\p{Sc})?$/u, "-$1$2$3");
  const parts = NUMBER.exec(plain)?.groups;
  if (!parts?.digits || !/\d/.test(parts.digits) || (parts.prefix && parts.suffix)) return null;
  const { digits, exponent = "" } = parts;
  const signs = [parts.before, parts.between, parts.after].filter((sign) => sign !== undefined);
  if (signs.length > 1) return null;

  const read = (mark: DecimalMark) => {
    const [, whole, fraction = ""] = SHAPES[mark].exec(digits) ?? [];
    if (whole === undefined || (exponent && /\D/.test(whole))) return null;
    const value = Number(`${signs[0] ?? ""}0${whole.replace(/\D/g, "")}.${fraction}0${exponent}`);
    // Adding zero turns -0 into 0.
    return Number.isFinite(value) ? value + 0 : null;
  };
  const [point, comma] = [read("point"), read("comma")];
  if (point === null && comma === null) return null;
  return { point, comma, unit: (parts.prefix ?? parts.suffix ?? "").toUpperCase() };
}

export function readsTwoWays({ point, comma }: NumberReadings): boolean {
  return point !== null && comma !== null && point !== comma;
}
