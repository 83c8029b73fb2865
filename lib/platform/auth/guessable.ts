/** Rows of a keyboard, the digits and the alphabet, each twice over so that a run may wrap. */
const RUNS = [
  "1234567890",
  "abcdefghijklmnopqrstuvwxyz",
  "qwertyuiopasdfghjklzxcvbnm",
  "qwertzuiopasdfghjklyxcvbnm",
  "azertyuiopqsdfghjklmwxcvbn",
].flatMap((run) => [run.repeat(2), [...run].reverse().join("").repeat(2)]);

const LOOK_ALIKES: Record<string, string> = { "@": "a", "4": "a", "3": "e", "1": "i", "0": "o", $: "s" };

let common: Promise<Set<string>> | undefined;

/** Loaded on first use: most processes never set a password. */
function commonPasswords(): Promise<Set<string>> {
  return (common ??= import("@zxcvbn-ts/language-common").then(
    ({ dictionary }) => new Set(dictionary["passwords-common"]),
  ));
}

const lettersOf = (text: string) => text.toLowerCase().replace(/\P{L}/gu, "");

/**
 * Whether a password is among the first that a guesser tries: a common one or one of `ownWords`, bare or padded
 * with digits and signs; a run of keys; or something short, repeated.
 */
export async function isGuessable(password: string, ownWords: string[]): Promise<boolean> {
  const plain = password.normalize("NFKC").toLowerCase().replace(/\s/g, "");
  if (/^(.{1,8})\1+$/u.test(plain) || RUNS.some((run) => run.includes(plain))) return true;

  const unpadded = plain.replace(/^\P{L}+|\P{L}+$/gu, "");
  const spelled = unpadded.replace(/[@4310$]/g, (sign) => LOOK_ALIKES[sign] ?? sign);
  const known = await commonPasswords();
  const own = ownWords.map(lettersOf).filter(Boolean);
  return [plain, unpadded, spelled].some((form) => known.has(form) || own.includes(lettersOf(form)));
}
