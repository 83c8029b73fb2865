import chardet from "chardet";
import iconv from "iconv-lite";

// chardet needs running text, and a table may hold three accented letters in all. So Latin code pages
// are told apart by whether those letters make up one language's alphabet. The commonest come first.
const ALPHABETS: [codePage: string, letters: string][] = [
  ["windows-1252", "äöüßé"],
  ["windows-1252", "àâçéèêëîïôùûüœ"],
  ["windows-1252", "áéíóúñüªº"],
  ["windows-1252", "áàâãçéêíóôõúªº"],
  ["windows-1252", "àèéìòù"],
  ["windows-1252", "åäöæøéü"],
  ["windows-1250", "ąćęłńóśźż"],
  ["windows-1250", "áäčďéěíĺľňóôŕřšťúůýž"],
  ["windows-1250", "áéíóöőúüű"],
  ["windows-1250", "čćđšž"],
  ["windows-1250", "ăâîşţ"],
  ["windows-1254", "çğıİöşüâ"],
  ["windows-1257", "ąčęėįšųūžāēģīķļņ"],
];
// The same for other scripts, by what a word in each looks like.
const WORD_SHAPES: [codePage: string, word: RegExp][] = [
  ["windows-1251", /^([А-ЯЁІЇЄ]?[а-яёіїє]*|[А-ЯЁІЇЄ]{1,3})$/],
  ["windows-1253", /^[Α-ΩΆ-Ώ]?[ά-ώ]*$/],
  ["Shift_JIS", /^(?=.*[ぁ-ヶ])[a-zA-Z\u3000-\u30ff\u4e00-\u9fff]+$/],
  ["EUC-KR", /^[a-zA-Z가-힣]+$/],
  ["Shift_JIS", /^[a-zA-Z\u3000-\u30ff\u4e00-\u9fff]+$/],
  ["GB18030", /^[a-zA-Z\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+$/],
];
const OTHER_SCRIPTS = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-KR)$/;
const SURE = 50;
const SIGNS = /[€£¥°²³µ×·§©®±½«»‘’“”„–—…•\s]/g;
const SAMPLE_WORDS = 500;

/** The likeliest code page of text that isn't Unicode. */
export function guessCodePage(bytes: Buffer): string {
  const words: Buffer[] = [];
  for (const [word] of bytes
    .toString("latin1")
    .matchAll(/[A-Za-z\x80-\xff]{1,100}(?:(?<=[\x81-\x9f])[@[-`{-~][A-Za-z\x80-\xff]{0,100})?/g)) {
    if (/[\x80-\xff]/.test(word) && words.push(Buffer.from(`${word} `, "latin1")) >= SAMPLE_WORDS) break;
  }
  const sample = Buffer.concat(words);
  const text = sample.toString("latin1");
  // The terms M, H and VH in Cyrillic or Greek look-alikes.
  if (/(^| )V?\xc7 /.test(text)) return "windows-1253";
  if (/(^| )V?[\xcc\xcd] /.test(text)) return "windows-1251";

  const latin = ALPHABETS.find(([codePage, letters]) =>
    isSpelledWith(iconv.decode(sample, codePage), letters),
  );
  if (latin) return latin[0];

  const share = (pattern: RegExp) => (text.match(pattern)?.length ?? 0) / (text.length - words.length);
  // In Latin script accents are scattered among plain letters. Shift JIS mixes the two as well, but
  // starts its characters with bytes that are no letters in Latin.
  if (share(/[a-z]/gi) > 0.3 && share(/[\x81-\x9f]/g) < 0.25) return "windows-1252";

  const sure = chardet
    .analyse(sample)
    .find(({ name, confidence }) => OTHER_SCRIPTS.test(name) && confidence >= SURE);
  const shaped = WORD_SHAPES.find(([codePage, shape]) => {
    const read = iconv
      .decode(sample, codePage)
      .replace(/[№«»–—]/g, " ")
      .split(" ");
    return read.every((word) => word === "" || shape.test(word));
  });
  return sure?.name ?? shaped?.[0] ?? "windows-1251";
}

function isSpelledWith(text: string, letters: string): boolean {
  // A sign inside a word, or a word of nothing but accents, is another code page's letters.
  if (/[a-z][£¥³][a-z]/i.test(text)) return false;
  const words = text.replace(SIGNS, " ").split(" ");
  const allowed = letters + letters.toUpperCase();
  return words.every(
    (word) =>
      /[a-z]|^[àèéåá]?$/i.test(word) &&
      [...word].every((letter) => letter < "\x80" || allowed.includes(letter)),
  );
}
