import { listOf } from "@/lib/wording";

interface Panel {
  submitted: { name: string; weight: number; enteredByLead: boolean }[];
  absent: string[];
}

/** What a reader should know about whose ratings these are. */
export function panelGaps({ submitted, absent }: Panel): string[] {
  const byLead = submitted.filter(({ enteredByLead }) => enteredByLead).map(({ name }) => name);
  const whose = byLead.length === submitted.length ? "every designer" : listOf(byLead);
  const weighted = submitted
    .filter(({ weight }) => weight !== 1)
    .map(({ name, weight }) => `${name} ${weight}`);
  return [
    weighted.length > 0 && `Weights other than 1: ${listOf(weighted)}.`,
    absent.length > 0 && `Not submitted, and so not counted: ${listOf(absent)}.`,
    byLead.length > 0 && `A lead entered the ratings of ${whose}.`,
  ].filter((line) => typeof line === "string");
}
