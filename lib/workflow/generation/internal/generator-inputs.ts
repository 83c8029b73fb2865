import { UserError } from "@/lib/common/errors";
import { canonicalJson, sha256 } from "@/lib/common/hash";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import { problemFromPlant, problemOrMissing } from "@/lib/layout/generators/from-plant";
import type { GeneratorInputs } from "@/lib/layout/generators/set-up-rules";
import { placementOf } from "@/lib/layout/hall/placement";
import type { Transaction } from "@/lib/platform/database/client";
import type { GeneratorName } from "@/lib/record/generators/names";
import type { RunInput } from "@/lib/record/generators/run";
import type { Plant } from "@/lib/record/plant";
import { plantOf, todayOf, withDrawings } from "../../contents";
import { layoutQuestions, objectiveKeys, type Questions } from "./questions";
import { setUpsOf } from "./set-ups";

type ProjectInputs = GeneratorInputs & { questions: Questions | null };

export async function generatorInputsOf(tx: Transaction, projectId: string): Promise<ProjectInputs> {
  const plant = await plantOf(tx, projectId);
  const setUps = await setUpsOf(tx, projectId, plant);
  const questions = await layoutQuestions(tx, projectId, setUps["trade-offs"]);
  const review = questions?.review;
  return {
    plant,
    setUps,
    today: await todayIn(tx, projectId, plant),
    pairwise: review && review.verdict !== "ask-again" ? review.matrix : null,
    questions,
  };
}

async function todayIn(tx: Transaction, projectId: string, { hall }: Plant) {
  const today = await todayOf(tx, projectId);
  const drawing = today && (await withDrawings(tx, projectId, [today]))[0]?.drawing;
  return drawing ? placementOf(drawing, hall) : null;
}

/** What the ladder still needs, beyond what Real areas does. */
export const ladderFor = (inputs: GeneratorInputs) => ({
  missing: problemOrMissing("real-areas", { ...inputs, isLadder: true }).missing,
});

type Run = Omit<RunInput, "number" | "seed" | "effort">;

function plainRun(generator: GeneratorName, inputs: ProjectInputs): Run {
  const made = problemFromPlant(generator, inputs);
  const codes = inputs.plant.departments.map(({ code }) => code);
  return { ...made, problem: checkProblem(made.problem), purpose: generator, codes };
}

/** The run at equal weights, whose best layout the trade-off questions start from. */
export function basisRun(inputs: ProjectInputs) {
  const run = plainRun("trade-offs", { ...inputs, pairwise: null });
  const problemHash = sha256(canonicalJson(run.problem));
  return { ...run, begins: { keys: objectiveKeys(inputs.setUps["trade-offs"]), problemHash } };
}

/** What a generator is to do next, as the project stands. */
export function nextRun(generator: GeneratorName, inputs: ProjectInputs): Run {
  if (generator !== "trade-offs") return plainRun(generator, inputs);
  const { questions, pairwise } = inputs;
  if (!questions) return basisRun(inputs);
  if (questions.question) throw new UserError("conflict", "Answer the trade-off questions first.");
  if (!pairwise)
    throw new UserError("conflict", "The answers contradict each other. Go over them again first.");

  const run = plainRun(generator, inputs);
  const { layout } = questions.questionnaire;
  if (layout?.problemHash !== basisRun(inputs).begins.problemHash) {
    const notice =
      "The plant has changed since the questions. Their weights hold, but their basis is not shown.";
    return { ...run, notices: [...run.notices, notice] };
  }
  return {
    ...run,
    problem: checkProblem({ ...run.problem, basis: layout.grid }),
    basisDocument: layout.document,
  };
}
