import { type Command, InvalidArgumentError } from "commander";
import { UserError } from "@/lib/common/errors";
import { count } from "@/lib/common/wording";
import { wholeNumber } from "../options";

export interface SearchOptions {
  seconds?: number;
  seed: number;
  steps?: number[];
  threads: number;
  json?: boolean;
}

const DEFAULT_SECONDS = 5;
const MOST_THREADS = 64;

/** The options that `generate` and `solve` share. */
export function withSearchOptions(command: Command): Command {
  return command
    .option(
      "--seconds <n>",
      `end within this time (default: ${DEFAULT_SECONDS}, or no limit with --steps)`,
      seconds,
    )
    .option("--seed <n>", "another seed gives another search", wholeNumber(0, 2 ** 32 - 1), 1)
    .option(
      "--steps <n>",
      "end after this many steps; or a number for each thread, separated by commas",
      (list) => list.split(",").map(wholeNumber(0, Number.MAX_SAFE_INTEGER)),
    )
    .option("--threads <n>", "how many searches run side by side", wholeNumber(1, MOST_THREADS), 1)
    .option("--json", "print JSON only");
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number above 0, such as 30 or 0.5.");
}

/** When the search must end, in milliseconds since 1970. Starting up and printing count toward the seconds. */
export function deadlineOf({ steps, seconds = steps ? Infinity : DEFAULT_SECONDS }: SearchOptions): number {
  const allowed = seconds * 1000;
  const left = allowed - performance.now() - Math.min(300, allowed / 5);
  // A first run that had to build the program still gets to search.
  return Date.now() + Math.max(left, allowed / 4);
}

/** For each thread, the steps that it may take. */
export function laneLimits({ steps, threads }: SearchOptions): (number | undefined)[] {
  if (steps && steps.length > 1 && steps.length !== threads) {
    throw new UserError(
      "invalid",
      `--steps has ${steps.length} numbers for ${count(threads, "thread")}. Give one number, without commas, or one for each of --threads.`,
    );
  }
  return Array.from({ length: threads }, (_, lane) => steps?.[lane] ?? steps?.[0]);
}

/** What a run came to, and the options that give the same again. */
export function searchText(seed: number, laneSteps: number[], provedOptimal: boolean): string {
  const threads = laneSteps.length > 1 ? ` --threads ${laneSteps.length}` : "";
  const outcome = provedOptimal ? "Proved optimal." : "The best found; not proved optimal.";
  return `${outcome} To repeat this run: --seed ${seed}${threads} --steps ${laneSteps.join(",")}`;
}
