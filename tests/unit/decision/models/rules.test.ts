import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { UserError } from "@/lib/common/errors";
import { analyse } from "@/lib/decision/analyse";
import { MODEL_NAMES, MODELS } from "@/lib/decision/models";
import { rankTable, tableFor } from "@/lib/decision/rank";
import { SCALES } from "@/lib/decision/scales";
import { buildTable } from "@/lib/decision/table";
import { findingsInWords, resultInWords } from "@/lib/decision/wording";
import { findings as findingsSchema } from "@/lib/record/findings";
import { rankInWords } from "../results";
import { measured, rated } from "../sample-inputs";

const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const shuffled = (list) => fc.shuffledSubarray(list, { minLength: list.length });
const holds = (check, numRuns = 40) =>
  fc.assert(fc.property(fc.gen(), check), { seed: 2012, numRuns, endOnFailure: true });

const MEASURES = [
  fc.integer({ min: 1, max: 3 }),
  fc.constantFrom(Number.MIN_VALUE, 1e-9, 0.3, 0.1 + 0.2, 0.3 + 1e-11, Number.MAX_VALUE),
  fc.integer({ min: 0, max: 2 }),
  fc.integer({ min: 1, max: 100_000 }).map((cents) => cents / 100),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
  fc.constantFrom(0, Number.MIN_VALUE, 0.3, 0.1 + 0.2, Number.MAX_VALUE, -Number.MAX_VALUE),
];

/** Small projects, rich in ties, skipped ratings and extreme magnitudes. */
function drawInputs(draw) {
  const count = (max) => draw(fc.integer, { min: 1, max });
  const layouts = Array.from({ length: count(8) }, (_, row) => `Layout ${row + 1}`);
  const scale = draw(fc.constantFrom, ...Object.values(SCALES));
  const term = fc.nat(scale.terms.length - 1);
  const designers = count(4);

  const criteria = Array.from({ length: count(5) }, (_, position) => {
    const name = `Criterion ${position + 1}`;
    const direction = draw(fc.constantFrom, "benefit", "cost");
    if (draw(fc.boolean)) return rated(name, direction);
    return measured(name, draw(exactly, layouts.length, MEASURES[count(MEASURES.length) - 1]), direction);
  });
  const ratings = criteria
    .filter(({ kind }) => kind === "rated")
    .flatMap(({ name: criterion }) =>
      layouts.flatMap((layout) =>
        Array.from({ length: designers }, (_, seat) => ({
          designer: `Designer ${seat + 1}`,
          layout,
          criterion,
          term: draw(() => (seat === 0 ? term : fc.option(term))),
        })),
      ),
    );
  const designerWeights = Array.from({ length: designers }, (_, seat) => ({
    designer: `Designer ${seat + 1}`,
    weight: seat === 0 ? 1 : draw(fc.constantFrom, 0, 0.1, 0.7, 1, 3),
  }));
  return { layouts, criteria, scale, ratings, designerWeights };
}

const NAMES = ["Height", "Area", ...[1, 2, 3, 4, 5].map((number) => `Criterion ${number}`)];

/** Any source of weights, for any criteria that a test may have. */
function drawSettings(draw, model) {
  const points = NAMES.map((criterion) => ({ criterion, points: draw(fc.constantFrom, 0, 1, 2, 7) }));
  const comparisons = NAMES.flatMap((a, at) =>
    NAMES.slice(at + 1).map((b) => ({ a, b, ratio: draw(fc.constantFrom, 1 / 9, 1, 3) })),
  );
  const weighting = draw(
    fc.constantFrom,
    { source: "order", by: "lead" },
    { source: "points", points },
    { source: "digital-logic", comparisons },
    { source: "ahp", comparisons, method: "geometric-mean" },
    { source: "ahp", comparisons, method: "eigenvector" },
    { source: "entropy" },
    { source: "critic" },
  );
  return {
    model,
    weighting: { ...weighting, integrated: draw(fc.nat, 3) === 3 },
    thresholds: [{ criterion: "Criterion 2", indifference: 0.1, preference: draw(fc.constantFrom, 0.1, 2) }],
  };
}

/** The only refusals of well-formed inputs. The first two name the cell, and a method that can take it. */
const REFUSALS = [
  /^"(Layout \d|Copy)" has .* for "Criterion \d", but (WEDBA|DEA|Fuzzy TOPSIS) needs .* can take it\.$/,
  /^"(Layout \d|Copy)" has -.* for "Criterion \d", but entropy weights need .* CRITIC weights can take it\.$/,
  /^Every criterion on which the layouts differ has a weight of 0\./,
];

/** Sets a case aside if it is rightly refused. Too many of those fail the test. */
function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    fc.pre(!(error instanceof UserError && REFUSALS.some((refusal) => refusal.test(error.message))));
    throw error;
  }
}

function shuffle(draw, inputs) {
  const rows = draw(shuffled, [...inputs.layouts.keys()]);
  return {
    ...inputs,
    layouts: rows.map((row) => inputs.layouts[row]),
    criteria: mapValues(inputs.criteria, ({ values }) => rows.map((row) => values[row])),
    ratings: draw(shuffled, inputs.ratings),
    designerWeights: draw(shuffled, inputs.designerWeights),
  };
}

const mapValues = (criteria, change) =>
  criteria.map((criterion) => (criterion.values ? { ...criterion, values: change(criterion) } : criterion));

/** Adds "Copy", a copy of the first layout that is better by one step on the criteria in `improved`. */
function withCopy({ layouts, criteria, scale, ratings, designerWeights }, improved) {
  const step = (name) => {
    const criterion = improved.find((criterion) => criterion.name === name);
    return criterion ? { benefit: 1, cost: -1 }[criterion.direction] : 0;
  };
  const copies = ratings
    .filter(({ layout }) => layout === layouts[0])
    .map(({ term, ...rating }) => ({
      ...rating,
      layout: "Copy",
      term:
        term === null ? null : Math.min(Math.max(term + step(rating.criterion), 0), scale.terms.length - 1),
    }));
  return {
    layouts: [...layouts, "Copy"],
    criteria: mapValues(criteria, ({ name, values }) => [...values, values[0] + step(name)]),
    scale,
    ratings: [...ratings, ...copies],
    designerWeights,
  };
}

describe.each(MODEL_NAMES)("under %s", (model) => {
  const ranker = (draw) => {
    const settings = drawSettings(draw, model);
    return (inputs) => unlessRefused(() => rankInWords(inputs, settings));
  };
  const sign = MODELS[model].lowerIsBetter ? -1 : 1;
  const rankOf = ({ ranking }, name) => ranking.find(({ layout }) => layout === name).rank;

  it("a result survives JSON unchanged, so it holds no NaN or Infinity", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const result = rank(drawInputs(draw));
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    });
  });

  it("a missing measure gets an error that names the layout and the criterion", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = drawInputs(draw);
      const gap = draw(fc.constantFrom, ...inputs.layouts);
      const area = measured(
        "Area",
        inputs.layouts.map((layout) => (layout === gap ? null : 1)),
      );
      expect(() => rank({ ...inputs, criteria: [...inputs.criteria, area] })).toThrow(
        `"${gap}" has no value for "Area"`,
      );
    });
  });

  it("a criterion with one value for all layouts changes nothing, and gets a notice", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = withCopy(drawInputs(draw), []);
      const value = draw(fc.oneof, ...MEASURES);
      const constant = measured(
        "Height",
        inputs.layouts.map(() => value),
      );
      const criteria = inputs.criteria.toSpliced(draw(fc.nat, inputs.criteria.length), 0, constant);
      const { weights, ranking } = rank(inputs);
      const result = rank({ ...inputs, criteria });
      expect(result).toMatchObject({ weights, ranking });
      expect(result.notices).toContainEqual(expect.stringMatching(/Height.*left out/));
    });
  });

  it("every layout ties when no criterion tells them apart", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = drawInputs(draw);
      const { ranking } = rank({
        ...inputs,
        criteria: mapValues(inputs.criteria, ({ values }) => values.map(() => values[0])),
        ratings: inputs.ratings.map((rating) => ({ ...rating, term: 1 })),
      });
      expect(ranking.map(({ rank }) => rank)).toEqual(inputs.layouts.map(() => 1));
    });
  });

  it("scores within 1e-9 share a rank, and the next rank skips the shared places", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = withCopy(drawInputs(draw), []);
      const result = rank(inputs);
      expect(rankOf(result, "Copy")).toBe(rankOf(result, "Layout 1"));
      for (const one of result.ranking) {
        const ahead = result.ranking.filter(({ rank }) => rank < one.rank);
        expect(one.rank).toBe(ahead.length + 1);
        for (const other of ahead) expect(sign * (other.score - one.score)).toBeGreaterThan(1e-9);
      }
    });
  });

  it("shuffling the layouts and the designers changes no weight, score or notice, even in the last bit", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = drawInputs(draw);
      const result = rank(shuffle(draw, inputs));
      const { weights, ranking, notices } = rank(inputs);
      expect(result).toMatchObject({ weights, ranking, notices });
    });
  });

  it("a layout that is at least as good on every criterion never ranks below the other", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const drawn = drawInputs(draw);
      // A model that doubts the ratings trusts a cell less for each that it lacks.
      const filled = drawn.ratings.map((rating) => ({ ...rating, term: rating.term ?? 0 }));
      const inputs = MODELS[model].doubts ? { ...drawn, ratings: filled } : drawn;
      const withBetter = withCopy(inputs, draw(fc.subarray, inputs.criteria));
      const result = rank(withBetter);
      const { layouts, columns } = buildTable(withBetter);
      const cell = ({ values, triangles }, row) =>
        (model === "fuzzy-topsis" && triangles?.[row]) || [values[row]];
      const isAsGood = (a, b) =>
        columns.every((column) =>
          cell(column, a).every((value, at) =>
            column.direction === "cost" ? value <= cell(column, b)[at] : value >= cell(column, b)[at],
          ),
        );
      const inverted = layouts.filter((one, a) =>
        layouts.some((other, b) => isAsGood(a, b) && rankOf(result, one) > rankOf(result, other)),
      );
      expect(inverted).toEqual([]);
    }, 100);
  });

  it("shuffling the criteria changes no score, where their importance is given apart from their order", () => {
    holds((draw) => {
      const drawn = drawInputs(draw);
      const places = drawn.criteria.map(({ name }, at) => ({ criterion: name, place: at + 1 }));
      const inputs = { ...drawn, priorities: [{ designer: "Designer 1", places }] };
      const settings = drawSettings(draw, model);
      if (settings.weighting.source === "order" || !MODELS[model].takesWeights)
        settings.weighting = { source: "order", by: "panel" };
      const scores = (criteria) => {
        const { ranking } = unlessRefused(() => rankInWords({ ...inputs, criteria }, settings));
        return inputs.layouts.map((name) => ranking.find(({ layout }) => layout === name).score);
      };
      expect(scores(draw(shuffled, inputs.criteria))).toEqual(
        scores(inputs.criteria).map((score) => expect.closeTo(score, 9)),
      );
    });
  });

  it("the pooled table, sent as JSON, ranks as its inputs do", () => {
    holds((draw) => {
      const [inputs, settings] = [drawInputs(draw), drawSettings(draw, model)];
      const result = unlessRefused(() => rankInWords(inputs, settings));
      expect(
        resultInWords(rankTable(JSON.parse(JSON.stringify(tableFor(MODELS[model], inputs))), settings)),
      ).toEqual(result);
    }, 20);
  });

  it("an analysis is plain JSON, follows from its seed whatever the order of layouts and designers, and names no designer", () => {
    holds((draw) => {
      const [inputs, settings] = [drawInputs(draw), drawSettings(draw, model)];
      unlessRefused(() => rankInWords(inputs, settings));
      const findings = analyse(inputs, settings, { seed: 7, robustness: { drawsAsked: 20 } });
      const without = (field, value) =>
        JSON.stringify(value, (key, held) => (key === field ? undefined : held));
      expect(JSON.parse(JSON.stringify(findings))).toEqual(findings);
      expect(findingsSchema.parse(findings)).toEqual(findings);
      expect(without("designer", [findings, findingsInWords(findings)])).not.toMatch(
        /Designer \d|undefined|NaN/,
      );
      // Only the workings keep the layouts in the order they were given.
      const again = analyse(shuffle(draw, inputs), settings, { seed: 7, robustness: { drawsAsked: 20 } });
      expect(without("workings", again)).toBe(without("workings", findings));
    }, 15);
  });

  it("a result carries full intermediate tables, with the layouts in the order they were given", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = drawInputs(draw);
      const { workings } = rank(inputs);
      expect(workings).toContainEqual(
        expect.objectContaining({ title: "Crisp table", columns: inputs.criteria.map(({ name }) => name) }),
      );
      for (const { columns, rows } of workings) {
        for (const { values } of rows) expect(values).toHaveLength(columns.length);
        const labels = rows.map(({ label }) => label);
        if (labels.includes("Layout 1")) expect(labels).toEqual(inputs.layouts);
      }
    });
  });

  it("shares, where there are any, follow the weights and add up to the score", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const { weights, ranking } = rank(drawInputs(draw));
      for (const { shares, score } of ranking.filter(({ shares }) => shares)) {
        expect(shares).toHaveLength(weights.length);
        expect(shares.reduce((sum, share) => sum + share, 0)).toBeCloseTo(score, 12);
      }
    });
  });

  it("ranking leaves the inputs as they were, and gives the same result again", () => {
    holds((draw) => {
      const rank = ranker(draw);
      const inputs = drawInputs(draw);
      const before = structuredClone(inputs);
      expect(rank(inputs)).toEqual(rank(inputs));
      expect(inputs).toEqual(before);
    });
  });
});
