import { count } from "@/lib/common/wording";
import { findings, turnout } from "./findings";
import type { Report } from "./report";

/** In characters. All of the evidence is given or none, since a part could mislead. */
const LONGEST_EVIDENCE = 560;

/** The findings for someone with two minutes. They only count the panel's gaps, which its chapter spells out. */
export function summary({
  analysis,
  recommended,
  laterNews,
}: Report): { question: string; answer: string }[] {
  const { verdict, panel } = analysis;
  // A settled verdict's stake is among the findings already.
  const evidence = (analysis.settlement ? verdict.reasons.slice(0, 1) : verdict.reasons).join(" ");
  const all = findings(analysis, recommended);
  const [basis] = all.splice(-1);
  const marks = recommended.marks.map((words) => `It ${words}.`).join(" ");
  return [
    ...(marks ? [{ question: "Not acceptable as it is", answer: marks }] : []),
    ...all,
    {
      question: "How sure",
      answer: evidence.length > LONGEST_EVIDENCE ? verdict.headline : `${verdict.headline}\n${evidence}`,
    },
    ...(laterNews.length > 0 ? [{ question: "Since then", answer: `${laterNews.at(-1)}.` }] : []),
    ...(basis ? [{ ...basis, answer: panel ? panelInBrief(panel) : basis.answer }] : []),
  ];
}

export function panelInBrief(panel: NonNullable<Report["analysis"]["panel"]>): string {
  const { anonymous, designers, leftOut } = panel;
  const byLead = designers.filter(({ enteredByLead }) => enteredByLead).length;
  return [
    `${turnout(panel)}${anonymous ? ", which was anonymous" : ""}.`,
    designers.some(({ weight }) => weight !== designers[0]?.weight) && "Some count for more than others.",
    byLead > 0 &&
      `A lead entered the ratings of ${byLead === designers.length ? "every designer" : count(byLead, "designer")}.`,
    leftOut.length > 0 && `The ratings of ${count(leftOut.length, "designer")} were left out.`,
  ]
    .filter(Boolean)
    .join(" ");
}
