import { expect, test } from "vitest";
import { readQaplib } from "@/lib/formats/read-qaplib";

const CLEAN = "3\n\n0 1 2\n1 0 1\n2 1 0\n\n0 5 -2\n4 7 3\n2.5 3 0\n";
const PROBLEM = {
  weights: [
    [0, 1, 2],
    [1, 0, 1],
    [2, 1, 0],
  ],
  distances: [
    [0, 5, -2],
    [4, 7, 3],
    [2.5, 3, 0],
  ],
};

const read = (text, encoding = "utf8") =>
  readQaplib({ name: "made-up.dat", bytes: Buffer.from(text, encoding) });

test.each([
  ["a clean file", CLEAN],
  ["wrapped rows", CLEAN.replace(/ (\S+)$/gm, "\n  $1")],
  ["one line", CLEAN.replaceAll("\n", " ")],
  ["CRLF and a byte-order mark", `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`],
  ["tabs", CLEAN.replaceAll(" ", "\t")],
  ["exponents and a typeset minus", CLEAN.replace("2.5", "25E-1").replace("-2", "\u22122")],
  [
    "a title, comments and a closing line",
    `Plant 7, made up\n${CLEAN.replace("\n\n", " # size\n# weights\n")}EOF\n`,
  ],
  ["the best cost beside the size", CLEAN.replace("3", "3 17")],
  ["the best cost on a last line", `${CLEAN}\n17\n`],
])("%s is read", (_, text) => {
  expect(read(text)).toEqual(PROBLEM);
});

test("UTF-16 is read", () => {
  expect(read(`\ufeff${CLEAN}`, "utf16le")).toEqual(PROBLEM);
});

test.each([
  ["", "made-up.dat: there are no numbers."],
  ["0\n", 'line 1: "0" is not a size.'],
  ["2.5\n1 2", 'line 1: "2.5" is not a size.'],
  ["5000\n1 2", "line 1: the size is 5000, and the limit is 1,000 locations."],
  ["3\n", "line 1: the numbers end too soon."],
  [CLEAN.replace("7", "x"), 'line 8: "x" is not a number.'],
  [CLEAN.replace("2.5", "2,5"), 'line 9: "2,5" is not a number.'],
  [CLEAN.replace("7", "1e999"), 'line 8: "1e999" is too large.'],
  [CLEAN.replace("1 0 1", "1 0"), "line 4: this row has 2 numbers, not 3."],
  [CLEAN.replace("1 0 1", "1 0 1 1"), "line 4: this row has 4 numbers, not 3."],
  [`${CLEAN.replace("1 0 1", "1 0")}17\n`, "line 4: this row has 2 numbers, not 3."],
  [
    CLEAN.replace("2.5 3 0\n", ""),
    "line 8: the numbers end too soon. Two matrices of 3 × 3 need 18 numbers, and the file has 15.",
  ],
  [`${CLEAN}1 2 3\n`, "line 10: the numbers go on after the second matrix."],
])("damage is named with its place: %j", (text, message) => {
  expect(() => read(text)).toThrow(
    expect.objectContaining({ code: "invalid", message: expect.stringContaining(message) }),
  );
});
