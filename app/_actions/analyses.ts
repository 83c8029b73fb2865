"use server";

import { answerQuestion } from "@/lib/workflow/analyses/answer-question";
import { rankWithAnswers } from "@/lib/workflow/analyses/rank-with-answers";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { withdrawAnswer } from "@/lib/workflow/analyses/withdraw-answer";
import { command, jobCommand } from "../_server/action";

export const runAnalysisAction = jobCommand(runAnalysis);
export const answerQuestionAction = command(answerQuestion);
export const withdrawAnswerAction = command(withdrawAnswer);
export const rankWithAnswersAction = jobCommand(rankWithAnswers);
