import { count, listOf } from "@/lib/common/wording";
import type { Note } from "@/lib/record/notes";
import { type Agreement, agreementOf } from "../comparison";
import { MODELS } from "../models";
import { sentenceFrom, type Sentences } from "./sentences";
import { lossInWords, percent } from "./values";

/** A sentence that was signed as text stays as it is. */
export function noteInWords(note: Note | string): string {
  return typeof note === "string" ? note : sentenceFrom(NOTES, note);
}

const LARGE = "The problem is large, so";

const all = (names: string[]) => listOf(names, Infinity);

const NOTES: Sentences<Note> = {
  "one-layout": () => "There is only one layout, so there is nothing to compare.",
  "all-tie": () => "No criterion tells the layouts apart, so they all tie.",
  "tables-not-kept": () => `${LARGE} this model's tables were not kept. To see them, make it the main model.`,
  "constant-criteria": ({ criteria }) =>
    criteria.length === 1
      ? `${all(criteria)} is the same for every layout, so it was left out.`
      : `${all(criteria)} are each the same for every layout, so they were left out.`,
  "weights-near-zero": ({ criteria }) => smallWeights(criteria, "near 0", "little effect"),
  "weights-of-zero": ({ criteria }) => smallWeights(criteria, "of 0", "no effect"),
  "own-weights": ({ model }) =>
    `${MODELS[model].title} finds its own weights from the order of importance, so the given weights were ignored.`,
  "takes-no-weights": ({ model }) =>
    `${MODELS[model].title} takes no weights, so the given weights were ignored.`,
  "takes-no-order": ({ model }) =>
    `${MODELS[model].title} takes no weights, so the panel's order was ignored.`,
  "worst-on-all": ({ layouts }) =>
    layouts.length === 1
      ? `${all(layouts)} is worst on every criterion, so it scores 0 and has no say in the weights.`
      : `${all(layouts)} are worst on every criterion, so they score 0 and have no say in the weights.`,
  "weights-set-by": ({ layouts }) =>
    `The weights are set by ${all(layouts)}: they lift ${layouts.length === 1 ? "its" : "their shared"} score, the lowest that weights can change, as high as it can go.`,
  "compromise-set": ({ layouts }) =>
    layouts.length === 1
      ? `The compromise set is ${listOf(layouts)} alone: its lead is large enough for VIKOR.`
      : `The compromise set is ${listOf(layouts)}: VIKOR finds no firm lead among them.`,

  "already-entropy": () => "These are the entropy weights already, so there is nothing to integrate.",
  "criteria-in-step": () =>
    "The criteria all rise and fall together, so CRITIC can't tell them apart and weighs them equally.",
  "few-for-entropy": ({ least }) =>
    `Entropy weights from fewer than ${least} layouts are unsteady: one more or less can change them a lot.`,
  "comparisons-agree": ({ ratio, limit }) =>
    `The comparisons agree well enough with each other: their consistency ratio is ${ratio.toFixed(3)}, and up to ${limit} is acceptable.`,
  "comparisons-contradict": ({ ratio, limit, a, b }) =>
    `The comparisons contradict each other: their consistency ratio is ${ratio.toFixed(3)}, above ${limit}. Reconsider ${a} against ${b}, which fits the rest least.`,
  "trades-repaired": () =>
    "The trade-offs didn't quite agree with each other. They were repaired, and kept their order.",
  "trades-untested": () =>
    "The trade-offs didn't quite agree with each other. They were repaired, and are too few to test.",
  "trades-contradict": () =>
    "The trade-offs contradict each other, and their repair changed their order. Answer them again.",

  "answers-count": ({ answers }) =>
    `The weights also follow ${count(answers, "answer")} to questions on what matters most.`,

  agreement: agreementInWords,

  "nothing-varies": () =>
    "There are no ratings or given weights to vary, so repeating the ranking would always give the same result.",
  "fewer-draws": ({ tried, of }) =>
    `${LARGE} the ranking was repeated ${count(tried, "time")}, not ${of.toLocaleString("en")}.`,
  "fewer-designers": ({ tried, of }) =>
    `${LARGE} only ${tried} of the ${of} designers were left out in turn.`,
  "fewer-layouts": ({ tried, of }) =>
    `${LARGE} only ${tried} of the ${of} layouts were left out in turn: the best and the worst.`,
  "draws-refused": ({ draws }) =>
    `${count(draws, "repeat")} drew a value that this model can't take, and did not count.`,
  "fewer-duels": ({ tried }) => `${LARGE} only the first ${tried} layouts were compared head to head.`,

  "only-layout": ({ winner }) => `${winner} is the only layout, so there is no race to call.`,
  "clear-winner": ({ winner }) => `${winner} is the clear winner.`,
  "likely-winner": ({ winner }) => `${winner} is the likely winner, but not a certain one.`,
  tie: ({ layouts }) => `${listOf(layouts, 3)} tie for first place, so the race is too close to call.`,
  "too-close": ({ winner, rival }) =>
    `${winner} comes first, but the race with ${rival} is too close to call.`,

  "safe-choice": ({ winner }) =>
    `${winner} is the likely winner. More questions or designers would gain too little to be worth the time.`,
  "practically-equal": ({ winner, rival, most, yardstick }) =>
    `${winner} and ${rival} are practically equal, so either is a sound choice.` +
    (most > 0
      ? ` With ${winner}, nine times in ten, at most ${lossInWords(most, yardstick)} is at stake.`
      : ""),
  "hangs-on-priorities": ({ winner, rival }) =>
    `${winner} leads, but what matters most decides between it and ${rival}.`,
  "needs-designers": ({ designers, layouts, criteria }) =>
    `The ratings can't yet tell ${listOf(layouts, 4)} apart. About ${designers} more designers should rate them on ${listOf(criteria, 4)}.`,

  chances: ({ winner, chance, rival, rivalChance }) =>
    `The chance that ${winner} is the best is ${percent(chance)}${rivalChance > 0 ? `, against ${percent(rivalChance)} for ${rival}` : ""}.`,
  "at-stake": ({ winner, loss, most, yardstick }) =>
    `${winner} falls short of the best candidate by the worth of ${lossInWords(loss, yardstick)} on average` +
    (most > loss
      ? `, and nine times in ten by at most ${lossInWords(most, yardstick, { isNamed: false })}.`
      : "."),
  "passed-over": ({ layouts }) =>
    `${listOf(layouts, 3)} would rank higher, but ${layouts.length === 1 ? "is" : "are"} marked as not acceptable.`,
  "needs-two": () => "A ranking needs at least two layouts to compare.",
  "same-score": () => "They have the same score, so this ranking gives no reason to prefer one of them.",
  "exact-measures": () =>
    "The ranking takes the measures as exact, and has no ratings or given weights to vary.",
  "no-draws": () => "The ranking could not be repeated with other ratings.",
  "one-designer": () => "The result rests on the word of a single designer.",
  "needs-a-designer": () =>
    "Part of the result rests on a single designer, without whom the layouts can't be ranked.",
  "first-in-draws": ({ draws, tooFew, varied, winner, share, rival, rivalShare }) => {
    const what = [varied.ratings && "ratings", varied.weights && "weights"].filter(Boolean).join(" and ");
    return (
      `The ranking was repeated ${count(draws, "time")} with the ${what} varied within reason. ` +
      `${winner} came first in ${percent(share)} of them` +
      (rivalShare > 0 ? `, and ${rival} in ${percent(rivalShare)}.` : ".") +
      (tooFew ? " That is too few repeats to be sure." : "")
    );
  },
  "hangs-on-designers": ({ tried, all, ...upset }) =>
    `${all ? "Each designer was" : `${tried} of the designers were`} left out in turn. In ${upset.cases} of the ${tried} cases, ${takesOver(upset)}.`,
  "holds-without-designers": ({ winner, tried, all }) =>
    all
      ? `${winner} stays first when any one designer is left out.`
      : `${winner} stays first without any one of the ${tried} designers that were tried.`,
  "hangs-on-layouts": ({ layouts, ...upset }) =>
    layouts.length > 1
      ? `If one of ${listOf(layouts, 3)} were not in the race, ${takesOver(upset)}.`
      : `Without ${listOf(layouts)} in the race, ${takesOver(upset)}.`,
  "holds-without-layouts": ({ winner, all }) =>
    all
      ? `${winner} stays first when any one other layout is left out.`
      : `${winner} stays first without any one of the other layouts that could be tried.`,
  "holds-under-weights": ({ winner }) =>
    `No change to any one weight puts another layout ahead of ${winner}.`,
  "nearest-weight": ({ criterion, weight, edge, rises, rival }) => {
    const figure = (share: number) => `${(100 * share).toFixed(Math.abs(edge - weight) < 0.01 ? 1 : 0)}%`;
    const move =
      figure(weight) === figure(edge)
        ? `only slightly from ${figure(weight)}`
        : `from ${figure(weight)} to ${rises ? "above" : "below"} ${figure(edge)}`;
    return `${rival} would come first if the weight of ${criterion} ${rises ? "rose" : "fell"} ${move}. That is the smallest such change that was found.`;
  },
};

function smallWeights(criteria: string[], size: string, effect: string): string {
  return criteria.length === 1
    ? `${all(criteria)} gets a weight ${size}, so it has ${effect} on the ranking.`
    : `${all(criteria)} get weights ${size}, so they have ${effect} on the ranking.`;
}

function takesOver({ rivals, cases, ties }: { rivals: string[]; cases: number; ties: number }): string {
  const who = rivals.length === 1 ? listOf(rivals) : "another layout";
  return `${who} would ${ties === 0 ? "come first" : ties === cases ? "share first place" : "take or share first place"}`;
}

function agreementInWords({ models }: Agreement): string {
  const { winners, ran, agreeing, others } = agreementOf(models);
  if (ran.length === 1) return "No other model can take this data, so there is no second opinion.";

  const who =
    others.length === 0
      ? ran.length === 2
        ? "Both"
        : `All ${ran.length}`
      : `${agreeing.length} of the ${ran.length}`;
  const which = ran.length < models.length ? "models that can take this data" : "models";
  const whom = winners.length === 1 ? listOf(winners) : `at least one of ${listOf(winners, 3)}`;
  const tied = winners.length === 1 ? agreeing.filter(({ first }) => first.length > 1) : [];
  const ties = tied.length > 0 ? `, ${tied.length === 1 ? "one" : tied.length} of them in a tie` : "";
  const agreement = `${who} ${which} ${agreeing.length === 1 ? "puts" : "put"} ${whom} first${ties}.`;

  const choices = others.map(({ first }) => listOf(first, 3));
  const dissent = [...new Set(choices)].map((choice) => {
    const titles = others.filter((_, at) => choices[at] === choice).map(({ model }) => MODELS[model].title);
    return `${titles.length > 3 ? count(titles.length, "model") : listOf(titles)} ${titles.length === 1 ? "prefers" : "prefer"} ${choice}.`;
  });
  const main = MODELS[models[0]!.model];
  const caveat =
    others.length > 0 && !main.takesWeights
      ? [`${main.title} finds its own weights, so the difference may lie in the weights.`]
      : [];
  return [agreement, ...dissent, ...caveat].join(" ");
}
