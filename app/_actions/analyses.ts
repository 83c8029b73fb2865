"use server";

import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { command } from "../_server/action";

export const runAnalysisAction = command(runAnalysis);
