import { expect, onTestFinished, test, vi } from "vitest";
import { whenReachable } from "@/components/projects/when-reachable";

test("a pause of a month isn't over at once, which would fetch the page again without end", async () => {
  vi.useFakeTimers();
  vi.stubGlobal("fetch", () => Promise.resolve({ ok: true }));
  onTestFinished(() => void vi.unstubAllGlobals().useRealTimers());
  const then = vi.fn();
  const day = 24 * 3600 * 1000;
  whenReachable(then, 30 * day);
  await vi.advanceTimersByTimeAsync(day);
  expect(then).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(29 * day);
  expect(then).toHaveBeenCalledOnce();
});
