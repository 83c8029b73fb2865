import { describe, expect, it } from "vitest";
import { nameKey, readName } from "@/lib/common/names";

describe("names", () => {
  it.each([
    ["Layout 1", "  LAYOUT\u00a0 1\u200b"],
    ["Café", "cafe\u0301"],
    ["Straße", "STRASSE"],
    ["O'Neil", "O’Neil"],
    ["Hall 2", "Ｈａｌｌ ２"],
  ])("%s and %s are one", (a, b) => {
    expect(nameKey(a)).toBe(nameKey(b));
  });

  it.each([
    ["Layout 1 1", "Layout 11"],
    ["Müller", "Muller"],
  ])("%s and %s are two", (a, b) => {
    expect(nameKey(a)).not.toBe(nameKey(b));
  });

  it("lose their control characters", () => {
    expect(readName(" \u001b[32mNorth\u0007\nhall\u202e ", "layout", "here")).toBe("North hall");
  });
});
