import { expect, test } from "vitest";
import { isGuessable } from "@/lib/platform/auth/password";

const OWN = ["Layout Jury", "Test Lead", "test.lead@example.com"];

test.each([
  "1qaz2wsx3edc",
  "Password1234!",
  "P@ssw0rd2026!!",
  "ｐａｓｓｗｏｒｄ１２３４",
  "123456789012",
  "mnbvcxzlkjhgf",
  "abc abc abc abc",
  "LayoutJury2026",
  "testlead-1990",
  "Test.Lead@example.com",
])("%s is guessable", async (password) => expect(await isGuessable(password, OWN)).toBe(true));

test.each([
  "correct horse battery",
  "the jury likes this layout",
  "830571946205",
  "工場の配置を皆で選ぶ合言葉",
  "x7#Kq9!mPz2v",
])("%s is not", async (password) => expect(await isGuessable(password, OWN)).toBe(false));
