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
const OTHER_SCRIPTS = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-KR)$/;
const SIGNS = /[€£¥°²³µ×·§©®±½«»‘’“”„–—…•\s]/g;
const SAMPLE_WORDS = 500;

/** The likeliest code page of text that isn't Unicode. */
export function guessCodePage(bytes: Buffer): string {
  const words: Buffer[] = [];
  for (const [word] of bytes.toString("latin1").matchAll(/[A-Za-z\x80-\xff]{1,100}/g)) {
    if (/[\x80-\xff]/.test(word) && words.push(Buffer.from(`${word} `, "latin1")) >= SAMPLE_WORDS) break;
  }
  const sample = Buffer.concat(words);
  const latin = ALPHABETS.find(([codePage, letters]) =>
    isSpelledWith(iconv.decode(sample, codePage), letters),
  );
  if (latin) return latin[0];
  if (sample.filter((byte) => byte > 127).length < 0.4 * (sample.length - words.length))
    return "windows-1252";

  const likeliest = chardet
    .analyse(sample)
    .find(({ name, confidence }) => OTHER_SCRIPTS.test(name) && confidence > 10);
  return likeliest?.name ?? "windows-1251";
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
