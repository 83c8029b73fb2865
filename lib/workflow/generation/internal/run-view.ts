import { sha256 } from "@/lib/common/hash";
import { roundOff } from "@/lib/common/numbers";
import { count, formatMoney } from "@/lib/common/wording";
import { isLadder } from "@/lib/layout/generators/distinct-layouts";
import { figureOf, MOVING } from "@/lib/layout/generators/real-areas/moving";
import { FORMULAS } from "@/lib/layout/measures";
import type { Transaction } from "@/lib/platform/database/client";
import { METHODS } from "@/lib/record/generators/names";
import type { LayoutScores, RunInput } from "@/lib/record/generators/run";
import { paybackWords } from "@/lib/report/business-case";
import { drawUnstored, layoutsOf } from "../../contents";
import { finishedRun } from "./runs";

const WORST_SHAPE = "Worst aspect ratio";

/** Real areas gives two of the project's own measures, under the names that a problem file knows them by. */
const AS_MEASURES = new Map([
  ["Flow × distance", FORMULAS["handling-cost"].title],
  [WORST_SHAPE, FORMULAS["worst-shape-ratio"].title],
]);

/** A finished run for its page. Its tables can be large, so only their titles are here. */
export async function runView(tx: Transaction, projectId: string, jobId: string) {
  const { input, result, layouts, ...run } = await finishedRun(tx, projectId, jobId);
  const { problem, money } = input;
  const kept = new Map((await layoutsOf(tx, projectId)).map(({ planHash, name }) => [planHash, name]));
  const drawings = await drawUnstored(layouts.map(({ plan }) => plan.document));
  const [basis] = await drawUnstored(input.basisDocument ? [input.basisDocument] : []);
  const shown = (name: string) => (input.purpose === "real-areas" && AS_MEASURES.get(name)) || name;
  // The problem counts its span in the plant's periods.
  const years = money && "years" in problem && problem.years && roundOff(problem.years / money.periods);
  const isInCase = (name: string) => !!money && Object.values<string>(MOVING).includes(name);
  return {
    ...run,
    foundBasis: input.begins !== undefined,
    isLadder: isLadder(problem),
    objectiveName: years ? `Cost over ${count(years, "year")}, with moving` : shown(result.objectiveName),
    /** Where the objective is money. */
    currency:
      money && (years || shown(result.objectiveName) === FORMULAS["handling-cost"].title)
        ? money.currency
        : "",
    provedOptimal: result.provedOptimal,
    notices: [...input.notices, ...result.notices],
    layouts: layouts.map((layout, at) => ({
      name: layout.name,
      objective: layout.objective,
      figures: layout.figures.flatMap(({ name, value }) =>
        isInCase(name)
          ? []
          : { name: shown(name), value: name === WORST_SHAPE ? Number(value.toPrecision(3)) : value },
      ),
      grid: layout.grid,
      drawing: drawings[at]!,
      keptAs: kept.get(sha256(layout.plan.document)) ?? null,
      moved: layout.moved ?? null,
      againstToday: layout.moved && money ? againstToday(layout, money) : null,
    })),
    tables: result.working.map(({ key, title }) => ({ key, title })),
    /** From which the page works out each layout's closeness. */
    goals: problem.method === METHODS.goals ? problem : null,
    basis: basis ?? null,
    comparison: result.working.find(({ key }) => key === "comparison") ?? null,
  };
}

export type RunView = Awaited<ReturnType<typeof runView>>;

function againstToday(layout: LayoutScores, { currency, periods }: NonNullable<RunInput["money"]>) {
  const [each, moveCost] = [figureOf(layout, MOVING.saving), figureOf(layout, MOVING.cost)];
  const saving = each === null ? null : each * periods;
  const payback = saving !== null && moveCost !== null && saving > 0 ? moveCost / saving : null;
  const inWords = (value: number | null) => (value === null ? "Not known" : formatMoney(value, currency));
  const stays = figureOf(layout, MOVING.count) === 0;
  return {
    saving,
    moveCost,
    words: {
      saving: inWords(stays && saving !== null ? 0 : saving),
      moveCost: inWords(moveCost),
      payback: stays ? "–" : paybackWords({ saving, moveCost, payback }),
    },
  };
}
