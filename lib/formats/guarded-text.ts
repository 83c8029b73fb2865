const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
/** What a spreadsheet would turn into a formula, a number, a date or a truth value. */
const CONVERTED = new RegExp(
  String.raw`^'*(?:[=+\-@]|(?:[\d\p{Sc}(.,]\P{L}*|[\d.]+e[-+]?\d+|\d+[ ./-]*${MONTH}\P{L}*|${MONTH}[ ./-]*\d\P{L}*|true|false)$)`,
  "iu",
);

/** Text for a CSV cell, behind an apostrophe where a spreadsheet wouldn't leave it as it is. */
export function guardText(text: string): string {
  return CONVERTED.test(text) ? `'${text}` : text;
}

/** Undoes that, and `="007"`, which is how other programs keep a spreadsheet from dropping the zeros. */
export function unguardText(text: string): string {
  if (text[0] === "'") return CONVERTED.test(text) ? text.slice(1) : text;
  return text[0] === "=" ? text.replace(/^="(.*)"$/, "$1") : text;
}
