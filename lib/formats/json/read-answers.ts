import { z } from "zod";
import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { nameKey } from "@/lib/common/names";
import { listOf, namesOf, quote } from "@/lib/common/wording";
import { crispValue } from "@/lib/decision/scales";
import {
  type DecisionInputs,
  type InputCriterion,
  type Preference,
  preferred,
} from "@/lib/record/decision-inputs";
import type { Scale } from "@/lib/record/scale";
import type { Source } from "../source";
import { readJsonFile } from "./read-json";

const CARD = 'Both "a" and "b" must give a number or a term for two criteria.';
const card = z.record(z.string(), z.union([z.number(), z.string()], CARD), CARD);

const answer = z.object(
  {
    a: card,
    b: card,
    preferred: z.string('It needs "preferred": "a", "b" or "equal".').trim().toLowerCase().pipe(preferred),
  },
  'It must be a question, {"a": …, "b": …}, with "preferred".',
);

/** A JSON list of the questions that `settle` asked, each with the card that was preferred. */
export function readAnswers(source: Source, { criteria, scale }: DecisionInputs): Preference[] {
  const { value: list } = readJsonFile(source, "a list of answers", "[");
  if (!Array.isArray(list)) throw invalidAt(source.name, "the answers must be a list, which starts with [.");
  if (list.length > LIMITS.answers)
    throw invalidAt(source.name, `there are ${list.length} answers; the limit is ${LIMITS.answers}.`);

  return list.map((item, at) => {
    const place = `${source.name}, answer ${at + 1}`;
    const parsed = answer.safeParse(item);
    if (!parsed.success)
      throw invalidAt(
        place,
        parsed.error.issues[0]!.message.replace(/^./, (first) => first.toLowerCase()),
      );

    function valuesOf(given: z.output<typeof card>) {
      return new Map(
        Object.entries(given).map(([name, value]) => {
          const criterion = criteria.find((one) => nameKey(one.name) === nameKey(name));
          if (!criterion)
            throw invalidAt(
              place,
              `there is no criterion ${quote(name)}. There are ${listOf(namesOf(criteria), 50)}.`,
            );
          return [criterion.name, valueOf(value, criterion, scale, place)];
        }),
      );
    }
    const [a, b] = [valuesOf(parsed.data.a), valuesOf(parsed.data.b)];
    if (a.size !== 2 || b.size !== 2 || [...a.keys()].some((name) => !b.has(name)))
      throw invalidAt(place, '"a" and "b" must be on the same two criteria.');
    const question = [...a].map(([criterion, value]) => ({ criterion, a: value, b: b.get(criterion)! }));
    return { question, preferred: parsed.data.preferred };
  });
}

function valueOf(
  given: number | string,
  { name, kind }: InputCriterion,
  scale: Scale,
  place: string,
): number {
  if (kind === "measured") {
    if (typeof given === "number") return given;
    throw invalidAt(
      place,
      `${quote(name)} is measured, so it takes a number without quotes, not ${quote(given)}.`,
    );
  }
  const term = scale.terms.find(({ name, short, aliases }) =>
    [name, short, ...aliases].some((word) => nameKey(word) === nameKey(String(given))),
  );
  if (term) return crispValue(term.triangle, scale);
  throw invalidAt(
    place,
    `${quote(given)} is no term for ${quote(name)}. There are ${listOf(namesOf(scale.terms), 9)}.`,
  );
}
