import { afterEach, expect, test, vi } from "vitest";
import { db } from "@/lib/platform/database/client";
import { forgive, limit, limitFailures, LIMITS } from "@/lib/platform/rate-limit";
import { Problem } from "@/lib/problem";
import { codeOf } from "../../support/world";

const { most, seconds } = LIMITS["sign-in"];
const wrong = () => Promise.reject(new Problem("invalid", "Wrong password."));
const times = (count, call) => Promise.all(Array.from({ length: count }, () => codeOf(call())));
const count = (codes, code) => codes.filter((one) => one === code).length;

afterEach(() => vi.useRealTimers());

test("a limit refuses the try after its last, says how long to wait, and ends then", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  await limit("sign-in", "waits", most);
  await expect(limit("sign-in", "waits")).rejects.toThrow(
    "Too many wrong passwords. Try again in 15 minutes.",
  );
  vi.advanceTimersByTime(seconds * 1000 - 1000);
  await expect(limit("sign-in", "waits")).rejects.toThrow("Try again in 1 second.");
  vi.advanceTimersByTime(1000);
  expect(await codeOf(limit("sign-in", "waits"))).toBe("ok");
});

test("each limit and each key has a count of its own, which can be forgiven", async () => {
  await limit("sign-in", "one", most);
  expect(await codeOf(limit("sign-in", "another"))).toBe("ok");
  expect(await codeOf(limit("password", "one"))).toBe("ok");
  await forgive("sign-in", "one");
  expect(await codeOf(limit("sign-in", "one"))).toBe("ok");
});

test("failures sent all at once get no more tries than failures sent in turn", async () => {
  const codes = await times(3 * most, () => limitFailures("sign-in", "burst", wrong));
  expect([count(codes, "invalid"), count(codes, "limited")]).toEqual([most, 2 * most]);
  expect(await codeOf(limitFailures("sign-in", "burst", async () => "right"))).toBe("limited");
});

test("successes and the server's own faults are not failures", async () => {
  for (let round = 0; round <= most; round++) {
    expect(await limitFailures("sign-in", "good", async () => "right")).toBe("right");
    await expect(limitFailures("sign-in", "good", () => Promise.reject(new Error("ours")))).rejects.toThrow(
      "ours",
    );
  }
});

test("the table holds no address", async () => {
  await limit("reset", "someone@example.com");
  const [{ key }] = await db().rateLimit.findMany({ where: { key: { startsWith: "reset:" } } });
  expect(key).toMatch(/^reset:[\w-]{43}$/);
});
