import { listOf } from "@/lib/wording";

interface Panel {
  submitted: { name: string; enteredByLead: boolean }[];
  absent: string[];
}

/** What a reader should know about whose ratings these are. */
export function panelGaps({ submitted, absent }: Panel): string[] {
  const byLead = submitted.filter(({ enteredByLead }) => enteredByLead).map(({ name }) => name);
  const whose = byLead.length === submitted.length ? "every designer" : listOf(byLead);
  return [
    absent.length > 0 && `Not submitted, and so not counted: ${listOf(absent)}.`,
    byLead.length > 0 && `A lead entered the ratings of ${whose}.`,
  ].filter((line) => typeof line === "string");
}
