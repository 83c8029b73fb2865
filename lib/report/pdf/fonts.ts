import { createRequire } from "node:module";
import { Font } from "@react-pdf/renderer";

/** In the order in which they are asked for a letter. The first has Latin, Greek and Cyrillic. */
const PACKAGES = {
  NotoSans: "noto-sans",
  NotoSansGeorgian: "noto-sans-georgian",
  NotoSansArmenian: "noto-sans-armenian",
};
const CUTS = { "400Regular": 400, "600SemiBold": 600 };

export const FONTS = Object.keys(PACKAGES);
export const BOLD = CUTS["600SemiBold"];

/** A word of up to this many letters fits the narrowest column. */
const LONGEST_WHOLE = 22;

const { resolve } = createRequire(import.meta.url);

/** Anew for each document: a font remembers the glyphs of the last one, and would give some the wrong letters. */
export async function loadFonts(): Promise<void> {
  for (const [family, name] of Object.entries(PACKAGES)) {
    delete Font.getRegisteredFonts()[family];
    for (const [cut, fontWeight] of Object.entries(CUTS)) {
      Font.register({
        family,
        fontWeight,
        src: resolve(`@expo-google-fonts/${name}/${cut}/${family}_${cut}.ttf`),
      });
    }
    await Font.load({ fontFamily: family });
  }
  Font.registerHyphenationCallback(breakWord);
}

/** Never adds a hyphen. Only a word that would run out of its column may break. */
function breakWord(word: string) {
  const parts = word.length > LONGEST_WHOLE ? word.match(/.{1,12}?[-_/.@]|.{1,12}\p{M}*/gsu) : null;
  return (parts ?? [word]).map((string) => ({ string, hyphen: null }));
}

export const MISSING = "\ufffd";

/** A letter that no font has becomes a visible mark. The library would print some other letter in its place. */
export function printable(text: string): string {
  return text
    .normalize("NFC")
    .replace(/[\p{Cf}\p{Variation_Selector}]/gu, "")
    .replace(/\s*\n\s*/g, "\n")
    .replace(/[^\S\n\u00a0]/g, " ")
    .replace(/[^\n -~]/gu, (letter) => (hasGlyph(letter) ? letter : MISSING));
}

function hasGlyph(letter: string): boolean {
  const code = letter.codePointAt(0) ?? 0;
  return FONTS.some((fontFamily) => Font.getFont({ fontFamily }).data?.hasGlyphForCodePoint(code));
}
