import type { KeyObject } from "node:crypto";
import { failureOf, unlessRefused, UserError } from "@/lib/common/errors";
import type { ReportProgress } from "@/lib/common/progress";
import { analyse } from "@/lib/decision/analyse";
import { decisiveCells } from "@/lib/decision/consensus/decisive-cells";
import { mainRankingOf } from "@/lib/decision/rank";
import { settle } from "@/lib/decision/settling/settle";
import { readChart } from "@/lib/formats/charts/read-chart";
import { readRelationships } from "@/lib/formats/charts/read-relationships";
import { readDepartments } from "@/lib/formats/departments/read-departments";
import { readRun } from "@/lib/formats/layouts/read-run";
import { readMeasures } from "@/lib/formats/measures/read-measures";
import { readPeopleFile } from "@/lib/formats/people/read-people-file";
import { readRatings } from "@/lib/formats/ratings/read-ratings";
import type { Seen, Source } from "@/lib/formats/source";
import { computeCraft } from "@/lib/layout/craft/compute-craft";
import { gatherLanes, runLane } from "@/lib/layout/generators/run-lanes";
import { businessCaseOf } from "@/lib/layout/hall/business-case";
import { drawDocuments, flowsOnPlans, measureDocuments } from "@/lib/layout/plan/stored-plans";
import { weighPool } from "@/lib/layout/shortlist/weigh-pool";
import type { BackgroundOrder } from "@/lib/platform/pictures/read-background";
import { signed } from "@/lib/platform/signing";
import { admitBundle, verifyStored } from "@/lib/proof/verify";
import { writeBundle } from "@/lib/proof/write-bundle";
import type { ProjectRecord } from "@/lib/record/bundle";
import { type AnalysisSettings, type PackedInputs, unpackInputs } from "@/lib/record/decision-inputs";
import type { PdfOrder } from "@/lib/report/pdf/render-pdf";

function reader<Options, Result>(read: (source: Source, options: Options) => Result) {
  return ({ source, ...options }: { source: Source } & Options) => read(source, options as Options);
}

export const FILE_READERS = {
  readRun,
  readPeopleFile: reader(readPeopleFile),
  readMeasures: reader(readMeasures),
  readRatings: reader(readRatings),
  readChart: reader(readChart),
  readRelationships: reader(readRelationships),
  readDepartments: reader(readDepartments),
};

/** What a reader makes of a file, or why it refuses it, with what it saw on the way. */
function previewFile({ name, ...input }: { name: keyof typeof FILE_READERS; source: Source }) {
  const seen: Seen = { sheets: [], view: null };
  const read = unlessRefused(() =>
    FILE_READERS[name]({ ...input, source: { ...input.source, seen } } as never),
  );
  return read instanceof UserError ? { seen, refusal: failureOf(read) } : { seen, read };
}

/** All that may take long enough to stall other people's ratings. Nothing here touches the database. */
export const THREAD_WORK = {
  ...FILE_READERS,
  previewFile,
  // Its libraries are large, and most threads never meet a picture.
  readPicture: async (source: Source) =>
    (await import("@/lib/platform/pictures/read-picture")).readPicture(source),
  openBackground: async (source: Source) =>
    (await import("@/lib/platform/pictures/read-background")).openBackground(source),
  traceBackground: async (order: BackgroundOrder) =>
    (await import("@/lib/platform/pictures/read-background")).traceBackground(order),
  renderPdf: async (order: PdfOrder) => (await import("@/lib/report/pdf/render-pdf")).renderPdf(order),
  drawDocuments,
  flowsOnPlans,
  measureDocuments,
  businessCaseOf,
  computeCraft,
  runLane,
  gatherLanes,
  weighPool,
  writeBundle: ({ record, key }: { record: ProjectRecord; key: KeyObject }) =>
    writeBundle(record, (manifest) => signed(manifest, key)),
  admitBundle,
  verifyStored,
  decisiveCells: ({ inputs, settings }: { inputs: PackedInputs; settings: AnalysisSettings }) =>
    decisiveCells(unpackInputs(inputs), settings),
  settle: ({ inputs, settings }: { inputs: PackedInputs; settings: AnalysisSettings }) =>
    settle(mainRankingOf(unpackInputs(inputs), settings)),
  analyse: (
    { inputs, settings, seed }: { inputs: PackedInputs; settings: AnalysisSettings; seed: number },
    report: ReportProgress,
  ) =>
    analyse(unpackInputs(inputs), settings, { seed }, (share, ranking) => {
      const top = ranking.slice(0, 5).map(({ rank, layout }) => `${rank}. ${layout}`);
      report({ share, note: `${top.join(", ")}. Now testing how sure that is.` });
    }),
};
