import { invalidAt, UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { memoized } from "@/lib/common/maps";
import { nameKey, readName } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import type { Rating } from "@/lib/record/decision-inputs";
import { type Cell, tooMany, type Written } from "../sheets/worksheet";
import { capWarnings, type Source } from "../source";
import { ask, readTables } from "../tables/read-tables";
import { describeTerms } from "../words";
import { RATINGS } from "./guess-ratings";
import { type KnownOfRatings, ratingWords } from "./rating-words";
import { writtenRatings } from "./written-ratings";

export interface RatingsRead {
  ratings: (Rating & { comment: string })[];
  designers: string[];
  criteria: string[];
  warnings: string[];
}

/** Names come back as `known` spells them, or else as the file first does. */
export function readRatings(source: Source, known: KnownOfRatings): RatingsRead {
  const layouts = register("layout", known.layouts);
  const criteria = register("criterion", known.criteria);
  const designers = register("designer");
  const { tables, warnings } = readTables(source, RATINGS, known);
  if (tables.length === 0) {
    throw invalidAt(
      source.name,
      "no ratings were found. Use columns headed Designer, Layout, Criterion and Rating, or a table for each " +
        "criterion or designer with the layouts' names along one side, or a survey's export.",
    );
  }
  const written = tables.flatMap((table) => writtenRatings(table, known, warnings));
  const termOf = termReader(source, known, new Set(written.map(({ term }) => term.cell)), warnings);

  const ratings = new Map<number, { rating: RatingsRead["ratings"][number]; from: Written }>();
  for (const entry of written) {
    const [designer, layout, criterion] = [
      designers.read(entry.designer),
      layouts.read(entry.layout),
      criteria.read(entry.criterion),
    ];
    if (criteria.used.size > LIMITS.criteria) throw tooMany(source.name, LIMITS.criteria, "criteria");
    const term = termOf(entry.term);

    // A number, since a text key for each of many ratings takes a good part of the time.
    const key =
      (designers.indexOf(designer) * known.layouts.length + layouts.indexOf(layout)) * LIMITS.criteria +
      criteria.indexOf(criterion);
    const earlier = ratings.get(key);
    if (!earlier) {
      ratings.set(key, {
        rating: { designer, layout, criterion, term, comment: entry.comment },
        from: entry.term,
      });
      continue;
    }
    const twice = `${designer} rates ${layout} on ${criterion} twice`;
    if (earlier.rating.term !== term) {
      const answers = `${quote(entry.term.cell)} here, and ${quote(earlier.from.cell)} at ${earlier.from.place()}`;
      throw invalidAt(entry.term.place(), `${twice}: ${answers}.`);
    }
    earlier.rating.comment ||= entry.comment;
    warnings.push(`${entry.term.place()}: ${twice}, with the same answer. It counts once.`);
  }

  if (ratings.size === 0) throw invalidAt(source.name, "the table has no ratings in it.");
  return {
    ratings: [...ratings.values()].map(({ rating }) => rating),
    designers: [...designers.used.keys()],
    criteria: [...criteria.used.keys()],
    warnings: capWarnings(warnings),
  };
}

/** What a number means, or "Excellent", depends on the file's other answers. */
function termReader(source: Source, known: KnownOfRatings, cells: Set<Cell>, warnings: string[]) {
  const { answerIn } = ratingWords(known);
  const { terms } = known.scale;
  const answers = [...cells].flatMap((cell) => answerIn(cell) ?? []);
  const positions = { high: (number: number) => number - 1, low: (number: number) => terms.length - number };
  const numbered = answers.filter(({ term, number }) => term !== undefined && number !== undefined);
  const ends = ["high", "low"] as const;
  const shown = ends.filter((end) =>
    numbered.every(({ term, number = 0 }) => positions[end](number) === term),
  );
  const best =
    ends.find((end) => end === source.choices?.answers?.best) ?? (shown.length === 1 ? shown[0] : undefined);
  if (best && answers.some(({ term }) => term === undefined)) {
    const meanings = terms.map((_, at) => `${at + 1} as ${terms[positions[best](at + 1)]?.name}`);
    warnings.push(`The numbers were read as terms: ${listOf(meanings, 9)}.`);
  }

  // Poor, Fair, Good, Very good, Excellent is a scale of five too, on which Good is the middle.
  const excellent = [...cells].find((cell) => /^excellent$/i.test(String(cell)) && !answerIn(cell));
  const has = (position: number) => answers.some(({ term }) => term === position);
  const hasTop =
    excellent !== undefined && terms.length === 5 && answerIn("good")?.term === 3 && !(has(0) && has(4));
  const shift = Number(hasTop && has(4));
  if (hasTop) {
    const others = shift ? ", and each other word one term lower than usual" : "";
    warnings.push(`${quote(excellent)} was read as ${terms.at(-1)?.name}${others}.`);
  }

  return (written: Written): number | null => {
    const { cell } = written;
    const { term, number } = answerIn(cell) ?? {};
    if (term !== undefined) return term && term - shift;
    if (hasTop && /^excellent$/i.test(String(cell))) return terms.length - 1;
    const isOnScale = number !== undefined && number >= 1 && number <= terms.length;
    if (isOnScale && best) return positions[best](number);

    const fault = `${written.place()}: ${quote(cell)} is not a term of the scale`;
    if (isOnScale)
      throw ask(
        source,
        "best",
        `${fault}, and of the numbers 1 to ${terms.length} either end could be the best.`,
      );
    const numbers = number === undefined ? "" : ` Numbers run from 1 to ${terms.length}, one for each term.`;
    throw new UserError("invalid", `${fault}: ${describeTerms(known.scale)}, or "can't judge".${numbers}`);
  };
}

/** Keeps one spelling for each name. With `given`, no other name is accepted. */
function register(kind: string, given?: string[]) {
  const spellings = new Map(given?.map((name) => [nameKey(name), name]));
  const keyOf = memoized((cell: Cell) => nameKey(String(cell)));
  const used = new Map<string, number>();
  return {
    used,
    indexOf: (name: string) => used.get(name) ?? 0,
    read(written: Written): string {
      const { cell } = written;
      let name = spellings.get(keyOf(cell));
      if (name === undefined) {
        name = readName(cell, kind, written.place());
        if (given)
          throw invalidAt(
            written.place(),
            `there is no ${kind} ${quote(name)}. Expected one of: ${listOf(given, 12)}.`,
          );
        spellings.set(keyOf(cell), name);
      }
      if (!used.has(name)) used.set(name, used.size);
      return name;
    },
  };
}
