import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

interface Cost {
  N: number;
  r: number;
  p: number;
}

/** Each hash names its own cost, so this can rise without locking anyone out. */
const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };

function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize("NFKC"), salt, 32, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt.toString("base64"), key.toString("base64")].join("$");
}

/** With no stored hash it does the same work and says no, so the time taken doesn't tell who has an account. */
export async function passwordMatches(password: string, stored: string | null | undefined): Promise<boolean> {
  const [, N, r, p, salt, key] = stored?.split("$") ?? [];
  if (!salt || !key) {
    await hashPassword(password);
    return false;
  }
  const given = await derive(password, Buffer.from(salt, "base64"), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(given, Buffer.from(key, "base64"));
}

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
