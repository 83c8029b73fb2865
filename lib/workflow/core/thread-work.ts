import type { KeyObject } from "node:crypto";
import type { ProjectRecord } from "@/lib/record/bundle";

type Later<Work> = Work extends (...input: infer Input) => infer Result
  ? (...input: Input) => Promise<Awaited<Result>>
  : never;

/** A module's functions by name. A thread loads only what it meets: all of them would double its start and its memory. */
function from<Module, Name extends keyof Module>(load: () => Promise<Module>, ...names: Name[]) {
  const later =
    (name: Name) =>
    async (...input: unknown[]) =>
      ((await load())[name] as (...input: unknown[]) => unknown)(...input);
  return Object.fromEntries(names.map((name) => [name, later(name)])) as {
    [Own in Name]: Later<Module[Own]>;
  };
}

/** All that may take long enough to stall other people's ratings. Nothing here touches the database. */
export const THREAD_WORK = {
  ...from(() => import("./file-readers"), "readFile", "previewFile"),
  ...from(() => import("@/lib/platform/pictures/read-picture"), "readPicture"),
  ...from(() => import("@/lib/platform/pictures/read-background"), "openBackground", "traceBackground"),
  ...from(
    () => import("@/lib/layout/plan/stored-plans"),
    "drawDocuments",
    "flowsOnPlans",
    "measureDocuments",
  ),
  ...from(() => import("@/lib/layout/hall/business-case"), "businessCaseOf"),
  ...from(() => import("@/lib/layout/craft/compute-craft"), "computeCraft"),
  ...from(() => import("@/lib/layout/generators/run-lanes"), "runLane", "gatherLanes"),
  ...from(() => import("@/lib/layout/shortlist/weigh-pool"), "weighPool"),
  ...from(() => import("./ranking-work"), "decisiveCells", "settle", "analyse"),
  ...from(() => import("@/lib/report/pdf/render-pdf"), "renderPdf"),
  ...from(() => import("@/lib/proof/verify"), "admitBundle", "verifyStored"),
  async writeBundle({ record, key }: { record: ProjectRecord; key: KeyObject }) {
    const { writeBundle } = await import("@/lib/proof/write-bundle");
    const { signed } = await import("@/lib/platform/signing");
    return writeBundle(record, (manifest) => signed(manifest, key));
  },
};
