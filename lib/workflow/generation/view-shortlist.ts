import { z } from "zod";
import { LIMITS } from "@/lib/common/limits";
import { formatMoney } from "@/lib/common/wording";
import { findingWords } from "@/lib/layout/shortlist/suggest-shortlist";
import type { LayoutCase } from "@/lib/record/business-case";
import { id } from "@/lib/record/fields";
import { paybackWords } from "@/lib/report/business-case";
import { drawUnstored } from "../contents";
import { readProject } from "../core/access";
import { inThread } from "../core/in-thread";
import { defineUseCase, inProject } from "../core/use-case";
import { gatherPool } from "./internal/proposals";

const input = inProject.extend({
  /** A finished run, whose layouts join the pool. */
  jobId: id.optional().catch(undefined),
  /** Leaves the project's own layouts out of that pool, all but today's. */
  runAlone: z.boolean().default(false),
  size: z.int().min(2).max(12).catch(5),
  /** The names of measures that aren't to count. Left out, those that suit the run do. */
  ignored: z
    .array(z.string())
    .max(2 * LIMITS.criteria)
    .optional(),
});

export const viewShortlist = defineUseCase(
  input,
  async (caller, { projectId, jobId, runAlone, size, ignored }) => {
    const { entries, pool, beside, ...project } = await readProject(caller, projectId, "lead", (reading) =>
      gatherPool(reading, jobId, runAlone),
    );
    const { findings, breaches, cases, ...weighed } = await inThread("weighPool", {
      ...pool,
      size,
      ignored: ignored ?? beside,
    });
    const documents = pool.documents.filter((document) => document !== null);
    const drawings = await drawUnstored(documents);
    const names = entries.map(({ name }) => name);
    const counted = weighed.measures.filter(({ counts }) => counts).map(({ name }) => name);
    return {
      ...project,
      ...weighed,
      size,
      jobId: jobId ?? null,
      runAlone,
      layouts: entries.map(({ document, ...entry }, at) => ({
        ...entry,
        drawing: document === null ? null : drawings[documents.indexOf(document)]!,
        breaches: breaches[at]!,
        gain: gainOf(cases[at], pool.plant.currency),
        finding: findings[at]!.kind,
        why: findingWords(findings[at]!, names, counted),
      })),
    };
  },
);

function gainOf(own: LayoutCase | null | undefined, currency: string): string | null {
  if (!own?.saving || own.saving < 0) return null;
  const payback = own.payback ? `, and pays back in ${paybackWords(own)}` : "";
  return `It saves ${formatMoney(own.saving, currency)} a year${payback}.`;
}
