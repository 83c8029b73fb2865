import { UserError } from "@/lib/common/errors";
import { mainRankingOf } from "@/lib/decision/rank";
import { answersFor } from "@/lib/decision/settling/answers";
import { settle } from "@/lib/decision/settling/settle";
import { questionInWords } from "@/lib/decision/wording/values";
import { countRatings, type Question } from "@/lib/record/decision-inputs";
import { rankingBlockers, statusOf } from "../contents";
import { readProject } from "../core/access";
import { inThread } from "../core/in-thread";
import { defineUseCase, found, inProject } from "../core/use-case";
import { gatherInputs } from "./internal/analysis-job";
import { answersIn } from "./internal/answers";
import { usualChoices } from "./internal/settings";

/** Up to here the work takes less time than waking a thread would, and too little to hold anyone up. */
const LIGHT = { cells: 200, ratings: 10_000 };

/** The chances as they stand with every answer so far, and the next question; or why there are none. Nothing is stored. */
export const viewQuestions = defineUseCase(inProject, async (caller, { projectId }) => {
  const read = await readProject(caller, projectId, "lead or manager", async (reading) => {
    const status = await statusOf(reading.tx, reading.project);
    const [obstacle] = rankingBlockers(status);
    if (obstacle) return obstacle;
    const { settings, leftOut } = await usualChoices(reading.tx, projectId);
    if (settings.model !== "best-bet")
      return "The questions belong to Best bet. Make it the main model first.";
    const { inputs } = await gatherInputs(reading, leftOut);
    const isRanked = status.analysis?.current ?? false;
    return { inputs, settings, isRanked, ...(await answersIn(reading.tx, projectId)) };
  });
  if (typeof read === "string") return { obstacle: read };

  const { inputs, criteria, answers } = read;
  const settings = { ...read.settings, answers: answersFor(answers, criteria) };
  function shown(question: Question) {
    const about = question.map(({ criterion }) => found(criteria.find(({ name }) => name === criterion)));
    return {
      question: question.map(({ a, b }, at) => ({ criterionId: about[at]!.id, a, b })),
      rows: questionInWords(question, inputs.criteria, inputs.scale).map((row, at) => {
        const aIsHigher = question[at]!.a > question[at]!.b;
        const better: "a" | "b" = aIsHigher === (about[at]!.direction === "benefit") ? "a" : "b";
        return { ...row, better };
      }),
    };
  }

  try {
    const isLight =
      inputs.layouts.length * criteria.length <= LIGHT.cells && countRatings(inputs.ratings) <= LIGHT.ratings;
    const settlement = isLight
      ? settle(mainRankingOf(inputs, settings))
      : await inThread("settle", { inputs, settings });
    return {
      settlement,
      /** Whether the latest analysis has all the answers. */
      isRanked: read.isRanked,
      asked: settlement.next.step === "answer" ? shown(settlement.next.question) : null,
      answers: answers.map(({ id, preferred, by }, at) => ({
        id,
        preferred,
        by,
        ...shown(settings.answers[at]!.question),
      })),
    };
  } catch (error) {
    if (error instanceof UserError) return { obstacle: error.message };
    throw error;
  }
});
