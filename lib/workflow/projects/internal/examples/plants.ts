import line from "@/examples/closeness-distance/problem.json";
import four from "@/examples/four-objectives/problem.json";
import plant from "@/examples/gearbox-plant/plant.json";
import patterns from "@/examples/linguistic-patterns/problem.json";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { evenPlan } from "@/lib/layout/plan/grid";
import { packPlan } from "@/lib/record/floor-plan";
import type { GeneratorName } from "@/lib/record/generators/names";
import { SET_UPS } from "@/lib/record/generators/set-ups";
import { EMPTY_HALL } from "@/lib/record/hall";
import { type Pair } from "@/lib/record/plant";
import type { TradeSubject } from "@/lib/record/questionnaire";
import { addCriteria, handlingCostCriterion, type NewCriterion } from "../../../criteria";
import {
  addAnswer,
  basisRun,
  beginQuestionnaire,
  generatorInputsOf,
  nextRun,
  progressOfQuestions,
  startRun,
  writeSetUp,
} from "../../../generation";
import { addLayouts } from "../../../layouts";
import { addOwnMembership } from "../../../panel";
import { storePlant, writeChart, writeDepartments } from "../../../plant";
import { beginRound } from "../../../rounds";
import type { Example, NewProject } from "../new-project";

const planOf = ({ rows }: { rows: string[] }) => evenPlan(rows.map((row) => [...row]));

export const gearboxPlant: Example = {
  title: "Gearbox plant (made up)",
  offer:
    "Six floor plans for an invented plant with made-up flows, and a seat on the panel for you. Ready to rate.",
  description: plant.note,
  picture: () => ({
    drawing: drawPlan(planOf(plant.layouts[0]!)),
    departments: plant.departments.map(({ code, name }, position) => ({ code, name, position })),
    hall: { ...EMPTY_HALL, ...plant.hall },
  }),
  async fill(change) {
    await storePlant(change, { hall: { ...EMPTY_HALL, ...plant.hall } });
    await writeDepartments(
      change,
      plant.departments.map((department) => ({ ...department, fixed: false })),
      null,
    );
    await handlingCostCriterion(change, "computed");
    await addCriteria(
      change,
      plant.ratedCriteria.map((asked): NewCriterion => ({ ...asked, kind: "rated", direction: "benefit" })),
    );
    const drawn = plant.layouts.map(({ name, rows }) => ({
      name,
      origin: "Made-up example",
      plan: packPlan(planOf({ rows })),
    }));
    await addLayouts(change, drawn, null);
    await writeChart(change, { chart: "flows", pairs: plant.flows }, null);
    await addOwnMembership(change, "designer");
    await beginRound(change, { showMeasures: false });
  },
};

/** A symmetric chart's pairs, each once. The cases' departments are named by their numbers. */
function pairsIn<Value>(chart: (Value | null)[][]): Pair<Value>[] {
  return chart.flatMap((cells, row) =>
    cells.flatMap((value, column) =>
      column > row && value ? { from: `${row + 1}`, to: `${column + 1}`, value } : [],
    ),
  );
}

/** A hall of one cell for each location. */
async function foundPlant(
  change: NewProject,
  { departments, rows, columns }: { departments: string[]; rows: number; columns: number },
  flows: number[][] = [],
): Promise<void> {
  await storePlant(change, { hall: { ...EMPTY_HALL, width: columns, height: rows } });
  await writeDepartments(
    change,
    departments.map((code) => ({ code, name: code, area: 1, fixed: false })),
    null,
  );
  await writeChart(change, { chart: "flows", pairs: pairsIn(flows) }, null);
}

async function generate(change: NewProject, generator: GeneratorName): Promise<void> {
  const run = nextRun(generator, await generatorInputsOf(change.tx, change.project.id));
  await startRun(change, { ...run, seed: 1, effort: { seconds: 5 } });
}

/** The paper's basis, and amounts with which the questions come to its matrix. It prints only the first pair's offers. */
const BASIS = { grid: ["4851", "6372"].map((row) => [...row]), scores: [201, 220, 288.5, 57] };
const LOSSES = [10, 7, 8, 4];

async function answerAsInThePaper(change: NewProject): Promise<void> {
  const { begins } = basisRun(await generatorInputsOf(change.tx, change.project.id));
  const subjects = four.objectives.map(({ name }, at): TradeSubject => ({
    key: begins.keys[at]!,
    name,
    direction: "cost",
    basis: BASIS.scores[at]!,
    loss: LOSSES[at]!,
    firstGain: 4,
  }));
  const { document } = packPlan(evenPlan(BASIS.grid));
  const layout = { grid: BASIS.grid, document, problemHash: begins.problemHash };
  let questionnaire = await beginQuestionnaire(change, "layouts", { subjects, layout });
  for (;;) {
    const { question } = progressOfQuestions(questionnaire);
    if (!question) return;
    const even = Math.round(question.loss / four.pairwise[question.worse]![question.better]!);
    const answer = question.gain === even ? "equal" : question.gain < even ? "basis" : "offer";
    questionnaire = await addAnswer(change, "layouts", questionnaire, question, answer);
  }
}

const LOOK = "Its result is under Layouts, then Generate.";

export const generatedCases = {
  "linguistic-patterns": {
    title: "Two goals in words",
    offer: "Six departments whose flow and closeness are given in words, laid out as in a published example.",
    description: `The example and terms of Raoot and Rakshit (1994), as Kwan Soo Hong's fuzzy set approach to multigoal plant layout uses them. ${LOOK}`,
    async fill(change) {
      await foundPlant(change, patterns);
      const goals = patterns.goals.map(({ links, ...goal }) => ({ ...goal, chart: pairsIn(links) }));
      await writeSetUp(change, "goals", SET_UPS.goals.parse({ grid: "fit", goals }));
      await generate(change, "goals");
    },
  },
  "four-objectives": {
    title: "Four objectives traded off",
    offer: "Eight departments from a journal paper, with the trade-off questions answered as in its matrix.",
    description: `The example of Chen and Sha, International Journal of Production Research 43 (2005) 4493–4507. The answers are worked back from the paper's matrix, and enter it in the published form. ${LOOK}`,
    async fill(change) {
      await foundPlant(change, four, four.objectives[0]!.chart);
      const objectives = four.objectives.map(({ name, chart, times }, at) => ({
        name,
        chart: at === 0 ? ("flows" as const) : pairsIn(chart),
        timesFlow: times !== undefined,
      }));
      await writeSetUp(change, "trade-offs", { grid: "fit", objectives, form: "published" });
      await answerAsInThePaper(change);
      await generate(change, "trade-offs");
    },
  },
  "closeness-distance": {
    title: "A line with disturbances",
    offer: "Six departments in a row, drawn together by flows and pushed apart by what disturbs.",
    description: `A six-department line from a paper on a synthetic closeness and distance parameter, whose authors are not known to us. ${LOOK}`,
    async fill(change) {
      await foundPlant(change, line, line.flow);
      const departments = line.departments.map((code, at) => ({
        code,
        disturbance: line.disturbance[at],
        sensitivity: line.sensitivity[at],
      }));
      const setUp = { ...line, grid: "line", departments, closeness: pairsIn(line.closeness) };
      await writeSetUp(change, "keep-apart", SET_UPS["keep-apart"].parse(setUp));
      await generate(change, "keep-apart");
    },
  },
} satisfies Record<string, Example>;
