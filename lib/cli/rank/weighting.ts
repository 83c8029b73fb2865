import { UserError } from "@/lib/common/errors";
import { count, listOf, quote } from "@/lib/common/wording";
import type { Weighting } from "@/lib/record/decision-inputs";

export interface WeightOptions {
  weights?: string;
  integrated?: boolean;
}

const NUMBER = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** What `--weights` and `--integrated` ask for. Numbers follow `columns`, whatever `--order` says. */
export function rankWeighting(
  { weights, integrated }: WeightOptions,
  columns: string[],
  inFile = new Map<string, number | undefined>(),
): Weighting {
  if (weights === undefined) return { source: "order", by: "lead", integrated };
  const source = weights.trim().toLowerCase();
  if (source === "entropy" || source === "critic") return { source, integrated };
  if (source === "file") {
    const missing = columns.filter((name) => inFile.get(name) === undefined);
    if (missing.length > 0) {
      throw new UserError(
        "invalid",
        `--weights: the file gives no weight for ${listOf(missing, 50)}. Give a number for each criterion instead.`,
      );
    }
    const points = columns.map((criterion) => ({ criterion, points: inFile.get(criterion) ?? 0 }));
    return { source: "points", points, integrated };
  }

  const numbers = weights.split(",").map((part) => part.trim());
  const wrong = numbers.find((part) => !NUMBER.test(part));
  if (wrong !== undefined) {
    throw new UserError(
      "invalid",
      `--weights: ${quote(wrong)} is not a number of 0 or more. Give entropy, critic, or numbers such as 3,1.5,2.`,
    );
  }
  if (numbers.length !== columns.length) {
    throw new UserError(
      "invalid",
      `--weights has ${count(numbers.length, "number")}, but needs one for each of: ${listOf(columns, 50)}.`,
    );
  }
  const points = columns.map((criterion, at) => ({ criterion, points: Number(numbers[at]) }));
  return { source: "points", points, integrated };
}
