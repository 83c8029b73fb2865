import { invalidAt, UserError } from "@/lib/common/errors";
import { checkProblem } from "@/lib/layout/generators/check-problem";
import type { LayoutProblem } from "@/lib/record/generators/problem";
import type { Source } from "../source";
import { readJsonFile } from "./read-json";

export function readProblem(source: Source): { problem: LayoutProblem; warnings: string[] } {
  const { value, warnings } = readJsonFile(source, "a problem file", "{");
  try {
    return { problem: checkProblem(value), warnings };
  } catch (error) {
    throw error instanceof UserError ? invalidAt(source.name, error.message) : error;
  }
}
