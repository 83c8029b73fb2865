import { expect, it } from "vitest";
import { decodeText } from "@/lib/formats/sheets/decode-text";
import { text } from "../sources";

it.each([
  ...["成本", "面积", "距离", "安全,方案", "车间"].map((words) => [words, "gbk"]),
  ...["비용", "면적", "거리,안전", "김민준"].map((words) => [words, "euc-kr"]),
  ["Цена,Да", "windows-1251"],
])("%s alone is recognised in %s", (words, encoding) => {
  expect(decodeText(text(`Layout,${words}\nL1,4`, encoding)).text).toBe(`Layout,${words}\nL1,4`);
});

it("takes the encoding that is given, without a warning, unless a byte-order mark says otherwise", () => {
  for (const source of [text("成本,廠", "big5"), text("成本,廠", "utf-16le", true)])
    expect(decodeText({ ...source, encoding: "Big5" })).toEqual({ text: "成本,廠", warnings: [] });
});

it.each(["klingon", "base64", "_internal", "constructor"])("refuses the encoding %s", (encoding) => {
  expect(() => decodeText({ ...text("a"), encoding })).toThrow(`there is no encoding "${encoding}"`);
});
