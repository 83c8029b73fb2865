import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UserError } from "@/lib/common/errors";
import { findJsonFault } from "@/lib/formats/json/read-json";
import { readProblem } from "@/lib/formats/json/read-problem";
import { DEFAULT_TERMS } from "@/lib/layout/generators/goals/terms";
import { example, run } from "../layout/generators/problems";

const read = (content) => readProblem({ name: "p.json", bytes: Buffer.from(content) }).problem;

function refusal(content) {
  try {
    read(content);
  } catch (error) {
    if (error instanceof UserError) return error.message;
    throw error;
  }
}

const words = example("linguistic-patterns");
const objectives = example("four-objectives");
const line = example("closeness-distance");
const areas = {
  method: "unequal-area",
  departments: ["A", "B"],
  width: 2,
  height: 2,
  areas: [1, 2],
  flow: [
    [0, 1],
    [0, 0],
  ],
};

/** A copy with the value at a path such as "flow.0.1" replaced. */
function changed(problem, path, value) {
  const copy = structuredClone(problem);
  const steps = path.split(".");
  steps.slice(0, -1).reduce((part, step) => part[step], copy)[steps.at(-1)] = value;
  return JSON.stringify(copy);
}

describe("a problem file", () => {
  const named = { ...line, departments: ["Lager Süd", "塗装", "3", "4", "5", "6"] };
  const text = JSON.stringify({ ...named, version: 1 }, null, 2);

  it.each([
    ["with a byte-order mark", `\ufeff${text}`],
    ["with Windows line ends", text.replaceAll("\n", "\r\n")],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["with no-break spaces", text.replaceAll(" ", "\u00a0")],
    ["with departments numbered without quotes", text.replace(/"(\d)"/g, "$1")],
  ])("reads the same %s", (_, content) => {
    expect(read(content)).toEqual(named);
  });

  it.each([
    ["", "p.json: the file is empty."],
    ['{\n  "rows": NaN\n}', "p.json, line 2, column 11: NaN is not a number."],
    ['{\n  "rows": 1,\n}', "line 2, column 12: there is a comma before }."],
    [
      '{\n  "rows": 1\n  "columns": 2}',
      'line 3, column 3: a comma or the closing bracket should come here, not "columns".',
    ],
    ['{"rows": 1,\n"rows": 2}', 'line 2, column 1: the key "rows" is given twice.'],
    ['{\n"flow": [[1, 2],\n[3, 4]', "line 2, column 9: the file ends before this [ is closed."],
    ['{"note": "open\n}', "line 1, column 10: this text lacks its closing quote"],
    ["{“rows”: 1}", "straight double quotes"],
    ["// mine\n{}", "JSON has no comments"],
    ["{} {}", "the file should end here"],
    ["Layout,Cost\nA,1", "p.json: this is not a problem file"],
    ["[{}]", "p.json: the problem: it must be an object in { }, not a list."],
    ["{}", "method: it is missing. It must be one of linguistic-patterns, weighted-objectives"],
    [JSON.stringify(line).replace("0.2", "1e999"), "spread: it must be a number, not Infinity."],
  ])("is refused as %j", (content, message) => {
    expect(refusal(content)).toContain(message);
  });

  it("is faulted exactly when it isn't JSON", () => {
    const pieces = fc.constantFrom(...'{}[],:" \n\\-.e01', '"a"', '"b":', "null", "[1]", '{"c":2}');
    const agrees = fc.property(fc.array(pieces, { minLength: 1, maxLength: 7 }), (parts) => {
      const text = parts.join("");
      const fault = findJsonFault(text);
      fc.pre(text.trim() !== "" && !fault?.cause.includes("twice"));
      if (fault) expect(() => JSON.parse(text)).toThrow();
      else JSON.parse(text);
    });
    fc.assert(agrees, { seed: 1, numRuns: 1_000 });
  });
});

describe("a bad problem", () => {
  const at = (department, row, column) => ({ department, row, column });
  const edited = { ...words, terms: DEFAULT_TERMS };

  it.each([
    [
      line,
      "method",
      "craft",
      'method: it must be one of linguistic-patterns, weighted-objectives, closeness-distance, unequal-area, not "craft".',
    ],
    [
      { later: true },
      "version",
      2,
      "is of version 2, and this release knows up to version 1. A newer release",
    ],
    [line, "version", "1", 'version: it must be a number, not "1".'],
    [line, "treshold", 0.5, 'the problem: "treshold" is not a key that this method knows.'],
    [line, "flow.2", [1, 2], "flow, row 3: it has 2 values, and needs 6, one for each department."],
    [line, "flow", [], "flow: it has 0 rows, and needs 6"],
    [line, "flow.0.1", "NaN", 'flow, row 1, column 2: it must be a number, not "NaN".'],
    [line, "flow.0.1", -1, "flow, row 1, column 2: it must be 0 or more, not -1."],
    [line, "flow.0.1", 1e300, "it must be 1,000,000,000,000,000 or less"],
    [line, "sensitivity.1", 11, "sensitivity, item 2: it must be 10 or less, not 11."],
    [line, "disturbance", undefined, "disturbance: it is missing."],
    [line, "threshold", 0, "threshold: it must be above 0, not 0."],
    [line, "arithmetic", "exact", 'arithmetic: it must be one of alpha-cut, vertex, not "exact".'],
    [line, "rows", 1.5, "rows: it must be a whole number, not 1.5."],
    [line, "columns", 5, "1 × 5 gives 5 locations, which is too few for 6 departments."],
    [line, "rows", 100, "gives 600 locations, and the limit is 400."],
    [line, "departments.1", "1", 'departments: two are named "1".'],
    [line, "departments.1", " ", "departments, item 2: it is empty."],
    [line, "departments.1", null, "departments, item 2: it must be a name, not null."],
    [line, "blocked", [{ row: 1, column: 1 }], "1 × 6, less 1 blocked, gives 5 locations"],
    [line, "fixed", [at("1", 2, 1)], "fixed: row 2, column 1 is outside the grid of 1 × 6."],
    [line, "fixed", [at("9", 1, 1)], 'fixed: there is no department "9".'],
    [line, "fixed", [at("1", 1, 1), at("1", 1, 2)], '"1" is fixed twice.'],
    [line, "fixed", [at("1", 1, 1), at("2", 1, 1)], '"1" and "2" are both at row 1, column 1.'],
    [{ ...line, rows: 2, blocked: [{ row: 1, column: 1 }] }, "fixed", [at("1", 1, 1)], "which is blocked."],
    [
      words,
      "goals.1.links.3.0",
      "Hihg",
      'goal "Closeness", links, row 4, column 1: "Hihg" is not a term. Use one of: Very low,',
    ],
    [words, "goals.0.links.0.1", "constructor", '"constructor" is not a term.'],
    [words, "goals.0.links.0.1", 4, "4 is a number, but other links are text."],
    [words, "goals.0.wieght", 1, 'goals, item 1: "wieght" is not a key'],
    [words, "goals", [{ ...words.goals[0], weight: 0 }], "at least one weight must be above 0."],
    [edited, "terms.distance.terms.Far", undefined, 'terms, distance: the method needs a term named "Far".'],
    [edited, "terms.distance.terms.Far", Array(11).fill(0.5), "it needs a point whose membership is 1."],
    [edited, "terms.qualitative.terms.Low", [1], '"Low": it has 1 value, and needs 11'],
    [edited, "terms.distance.universe.1", 1, "each point must be larger than the one before."],
    [objectives, "objectives.2.times", "Flow", 'there is no objective "Flow".'],
    [objectives, "objectives.2.times", "Handling time", 'has "times" itself.'],
    [objectives, "weights", [1, 1, 1, 1], "give one of them, not both."],
    [objectives, "pairwise.1.2", 0, "pairwise, row 2, column 3: it must be above 0"],
    [objectives, "pairwise.1.1", 2, "against itself must be 1."],
    [objectives, "basis", [["1", "1"]], 'basis, row 1, column 2: "1" has a location already.'],
    [objectives, "basis", [["1", "2", "3", "4"]], 'basis: it has no location for "5"'],
    [areas, "flow", undefined, "flow and pairValues: give one of them."],
    [areas, "areas", [1], "areas: it has 1 value, and needs 2"],
    [areas, "areas", [3, 3], "need an area of 6"],
    [areas, "pairValues", { method: "craft" }, "pairValues, method: it must be one of weighted-objectives"],
  ])("%# is refused with its place and cause", (problem, path, value, message) => {
    expect(refusal(changed(problem, path, value))).toContain(message);
  });

  it("is either refused or gives finite numbers, whichever value is spoilt", () => {
    const pathsIn = (part) =>
      typeof part === "object" && part
        ? Object.entries(part)
            .slice(0, 12)
            .flatMap(([key, value]) => [key, ...pathsIn(value).map((rest) => `${key}.${rest}`)])
        : [];
    const spots = [edited, line, areas].flatMap((problem) => pathsIn(problem).map((path) => [problem, path]));
    const odd = fc.constantFrom(null, undefined, 0, -1, 1, 1e15, 1e-300, "", "X", [], {}, true);
    const holds = fc.property(fc.constantFrom(...spots), odd, ([problem, path], value) => {
      const text = changed(problem, path, value);
      if (refusal(text)) return;
      JSON.stringify(run(JSON.parse(text), { steps: 5 }), (_, part) => {
        if (typeof part === "number" && !Number.isFinite(part)) throw new Error(`${part} in the result`);
        return part;
      });
    });
    fc.assert(holds, { seed: 1, numRuns: 120 });
  });
});
