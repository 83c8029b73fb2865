import sharp from "sharp";
import { onTestFinished, vi } from "vitest";
import { sha256 } from "@/lib/common/hash";
import { db, pool } from "@/lib/platform/database/client";
import { answerQuestion } from "@/lib/workflow/analyses/answer-question";
import { viewQuestions } from "@/lib/workflow/analyses/view-questions";
import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import { startCraft } from "@/lib/workflow/craft/start-craft";
import { setPicture } from "@/lib/workflow/layouts/set-picture";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { importPlantTable } from "@/lib/workflow/plant/import-plant-table";
import { createProject } from "@/lib/workflow/projects/create-project";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";
import { enterPaperRatings } from "@/lib/workflow/rounds/enter-paper-ratings";
import { openRound } from "@/lib/workflow/rounds/open-round";
import {
  answerTo,
  CRAFT_RUN,
  finishJobs,
  PASSWORD,
  preparedProject,
  projectAwaitingApproval,
  projectWithOpenRound,
  rankedProject,
  rate,
  rateAndSubmit,
  repoFile,
  textFile,
} from "../../../support/world";
import { ANY_ACCOUNT, ANY_LINK, ANY_SEAT, BOTH, DESIGNER, EVERYONE, LEAD, MANAGER } from "./callers";

async function after(build, step) {
  const world = await build();
  await step(world);
  return world;
}

const FLOWS = { table: "flows", source: repoFile("tests/fixtures/inputs/flows-chart.csv") };
const PICTURE = {
  name: "plan.png",
  bytes: new Uint8Array(
    await sharp({ create: { width: 40, height: 30, channels: 3, background: "teal" } })
      .png()
      .toBuffer(),
  ),
};

const withFlows = () =>
  after(preparedProject, (world) => importPlantTable(world.lead, { ...world, ...FLOWS }));
const crafting = () =>
  after(withFlows, async (world) =>
    Object.assign(world, await startCraft(world.lead, { ...world, layoutId: world.layouts[0].id })),
  );

/** The states in which the use cases have something to do. */
export const STAGES = {
  prepared: preparedProject,
  open: projectWithOpenRound,
  mailable: () =>
    after(projectWithOpenRound, ({ designers }) => {
      // No runner works the queue here, so nothing is sent.
      vi.stubEnv("SMTP_URL", "smtp://127.0.0.1:9");
      onTestFinished(() => void vi.unstubAllEnvs());
      return db().member.update({ where: { id: designers[0].memberId }, data: { email: "one@example.com" } });
    }),
  rated: () => after(projectWithOpenRound, (world) => rate(world, world.designers[0], [1, 2, 3])),
  submitted: () =>
    after(projectWithOpenRound, (world) => rateAndSubmit(world, world.designers[0], [1, 2, 3])),
  onPaper: () =>
    after(projectWithOpenRound, (world) =>
      enterPaperRatings(world.lead, { ...world, ...seat(world), answers: [answerTo(world.cells[0], 1)] }),
    ),
  withFlows,
  crafting,
  crafted: () => after(crafting, () => finishJobs()),
  pictured: () =>
    after(preparedProject, async (world) => {
      await setPicture(world.lead, { ...world, layoutId: world.layouts[0].id, source: PICTURE });
      await openRound(world.lead, world);
      world.hash = (await viewLayouts(world.lead, world)).layouts[0].pictureHash;
    }),
  bundled: () =>
    after(preparedProject, async (world) => {
      // An install refuses a project that it has, so this one is exported and then wiped.
      const { projectId } = await createProject(world.lead, { name: "From elsewhere" });
      world.bundle = await exportBundle(world.lead, { projectId });
      await pool().query(`BEGIN; SET LOCAL session_replication_role = replica;
        DELETE FROM "AuditEntry" WHERE "projectId" = '${projectId}';
        DELETE FROM "Member" WHERE "projectId" = '${projectId}';
        DELETE FROM "Project" WHERE id = '${projectId}'; COMMIT`);
    }),
  ranked: rankedProject,
  answered: () =>
    after(rankedProject, async (world) => {
      await answerQuestion(world.lead, { ...world, ...answer(world) });
      world.answerId = (await viewQuestions(world.lead, world)).answers[0].id;
    }),
  pending: projectAwaitingApproval,
  approved: () =>
    after(projectAwaitingApproval, ({ manager, projectId, requestId }) =>
      approveLayout(manager, { projectId, requestId, password: PASSWORD }),
    ),
};

const measures = { source: textFile("Layout,Area\nPlan A,10\nPlan D,12") };
const ratings = ({ roundId }) => ({
  roundId,
  source: textFile("Designer,Layout,Criterion,Rating\nDesigner 2,Plan A,Flexibility,High"),
});
const seat = ({ designers }) => ({ memberId: designers[1].memberId });
const round = ({ roundId }) => ({ roundId });
const answer = ({ cost, flexibility }) => ({
  question: [
    { criterionId: cost.id, a: 100, b: 110 },
    { criterionId: flexibility.id, a: 0.5, b: 0.7 },
  ],
  preferred: "b",
});
const none = () => ({});

export const ACCESS = {
  checkHealth: [EVERYONE, "prepared", "reads", none],

  viewHome: [ANY_ACCOUNT, "pending", "reads", none],
  createProject: [ANY_ACCOUNT, "prepared", "changes", () => ({ name: "Another" })],
  copyProject: [LEAD, "prepared", "changes", () => ({ name: "Next study", layouts: true })],
  createExample: [ANY_ACCOUNT, "prepared", "changes", () => ({ example: "gearbox-plant" })],
  viewProject: [BOTH, "open", "reads", none],
  watchProject: [BOTH, "open", "reads", none],
  editProject: [LEAD, "prepared", "changes", () => ({ name: "Renamed", allowSelfApproval: true })],
  reopenProject: [BOTH, "approved", "changes", () => ({ reason: "The site changed" })],

  viewCriteria: [BOTH, "prepared", "reads", none],
  addCriterion: [
    LEAD,
    "prepared",
    "changes",
    () => ({ name: "Safety", kind: "rated", direction: "benefit" }),
  ],
  editCriterion: [
    LEAD,
    "prepared",
    "changes",
    ({ cost }) => ({ criterionId: cost.id, name: "Cost", direction: "cost" }),
  ],
  orderCriteria: [
    LEAD,
    "prepared",
    "changes",
    ({ cost, flexibility }) => ({ criterionIds: [flexibility.id, cost.id] }),
  ],
  removeCriterion: [LEAD, "prepared", "changes", ({ cost }) => ({ criterionId: cost.id })],
  defineScale: [
    LEAD,
    "prepared",
    "changes",
    () => ({
      terms: [
        { name: "Bad", short: "B", triangle: [0, 0, 1] },
        { name: "Good", short: "G", triangle: [0, 1, 1] },
      ],
    }),
  ],
  chooseScale: [LEAD, "prepared", "changes", () => ({ scale: "seven" })],

  viewLayouts: [BOTH, "prepared", "reads", none],
  previewRun: [LEAD, "prepared", "reads", () => ({ source: CRAFT_RUN })],
  importRun: [
    LEAD,
    "prepared",
    "changes",
    () => ({ source: CRAFT_RUN, keep: [{ index: 0, name: "Plan D" }] }),
  ],
  previewDrawing: [LEAD, "prepared", "reads", () => ({ source: PICTURE })],
  importDrawing: [LEAD, "prepared", "changes", () => ({ source: PICTURE, unit: "m", scale: 1 })],
  previewMeasures: [LEAD, "prepared", "reads", () => measures],
  importMeasures: [LEAD, "prepared", "changes", () => measures],
  addLayout: [LEAD, "prepared", "changes", () => ({ name: "Plan D" })],
  renameLayout: [LEAD, "prepared", "changes", ({ layouts }) => ({ layoutId: layouts[0].id, name: "Plan Z" })],
  removeLayout: [LEAD, "prepared", "changes", ({ layouts }) => ({ layoutId: layouts[0].id })],
  setMeasures: [
    LEAD,
    "prepared",
    "changes",
    ({ layouts, cost }) => ({ values: [{ layoutId: layouts[0].id, criterionId: cost.id, value: 1 }] }),
  ],
  viewLayout: [BOTH, "prepared", "reads", ({ layouts }) => ({ layoutId: layouts[0].id })],
  saveFloorPlan: [
    LEAD,
    "prepared",
    "changes",
    ({ layouts }) => ({
      layoutId: layouts[0].id,
      plan: { grid: [["A", "B"]], columnWidths: [1, 1], rowHeights: [1] },
    }),
  ],
  setPicture: [LEAD, "prepared", "changes", ({ layouts }) => ({ layoutId: layouts[0].id, source: PICTURE })],

  viewPlant: [BOTH, "withFlows", "reads", none],
  editPlant: [LEAD, "prepared", "changes", () => ({ rate: 2 })],
  editHall: [LEAD, "prepared", "changes", () => ({ hall: { cellSize: 2 } })],
  markToday: [LEAD, "withFlows", "changes", ({ layouts }) => ({ layoutId: layouts[0].id })],
  setDepartments: [
    LEAD,
    "prepared",
    "changes",
    () => ({
      departments: [..."ABCDEFG"].map((code) => ({ code, name: `Hall ${code}`, area: null, fixed: false })),
    }),
  ],
  setChart: [
    LEAD,
    "prepared",
    "changes",
    () => ({ table: { chart: "flows", pairs: [{ from: "A", to: "B", value: 3 }] } }),
  ],
  setRoutings: [
    LEAD,
    "prepared",
    "changes",
    () => ({ routings: [{ product: "Shaft", units: 8, load: 2, steps: ["A", "B"] }] }),
  ],
  previewPlantTable: [LEAD, "prepared", "reads", () => FLOWS],
  importPlantTable: [LEAD, "prepared", "changes", () => FLOWS],

  startCraft: [LEAD, "withFlows", "changes", ({ layouts }) => ({ layoutId: layouts[0].id })],
  cancelJob: [LEAD, "crafting", "changes", ({ jobId }) => ({ jobId })],
  awaitJob: [BOTH, "crafted", "reads", ({ jobId }) => ({ jobId })],
  viewCraft: [LEAD, "crafted", "reads", ({ jobId }) => ({ jobId })],

  fetchFile: [BOTH, "prepared", "reads", () => ({ hash: sha256(CRAFT_RUN.bytes) })],
  fetchPicture: [DESIGNER, "pictured", "reads", ({ hash }) => ({ hash })],

  viewPanel: [LEAD, "prepared", "reads", none],
  invitePeople: [LEAD, "prepared", "changes", () => ({ role: "designer", people: "new@example.com" })],
  previewPeople: [
    LEAD,
    "prepared",
    "reads",
    () => ({ source: textFile("Name,Email\nDesigner 9,nine@example.com") }),
  ],
  weighDesigner: [LEAD, "prepared", "changes", (world) => ({ ...seat(world), weight: 2 })],
  replaceLink: [LEAD, "prepared", "changes", seat],
  revokeLink: [LEAD, "prepared", "changes", seat],
  removeMember: [LEAD, "prepared", "changes", seat],
  openOwnSeat: [LEAD, "open", "changes", none],
  viewInvitation: [ANY_LINK, "open", "reads", none],
  startSeat: [ANY_SEAT, "open", "changes", none],
  acceptInvitation: [["invitee"], "prepared", "changes", () => ({ name: "New manager", password: PASSWORD })],

  openRound: [LEAD, "prepared", "changes", none],
  openFollowUp: [LEAD, "ranked", "changes", ({ cells }) => ({ cells: [cells[0]] })],
  scheduleRound: [
    LEAD,
    "open",
    "changes",
    (world) => ({ ...round(world), deadline: new Date("2100-01-01") }),
  ],
  remindDesigners: [LEAD, "mailable", "changes", round],
  findDecisiveCells: [BOTH, "ranked", "reads", none],
  closeRound: [LEAD, "open", "changes", round],
  viewProgress: [LEAD, "rated", "reads", none],
  countProgress: [LEAD, "rated", "reads", round],
  enterPaperRatings: [
    LEAD,
    "open",
    "changes",
    (world) => ({ ...round(world), ...seat(world), answers: [answerTo(world.cells[0], 1)] }),
  ],
  withdrawSheet: [LEAD, "onPaper", "changes", (world) => ({ ...round(world), ...seat(world) })],
  previewRatings: [LEAD, "open", "reads", ratings],
  importRatings: [LEAD, "open", "changes", ratings],
  viewConsensus: [BOTH, "ranked", "reads", none],
  viewSheet: [ANY_SEAT, "rated", "reads", none],
  viewFlows: [DESIGNER, "open", "reads", round],
  watchSeat: [ANY_SEAT, "open", "reads", none],
  reportPresence: [ANY_SEAT, "open", "writes", () => ({ tab: "tab", here: true })],
  saveRatings: [
    DESIGNER,
    "open",
    "changes",
    (world) => ({ ...round(world), answers: [answerTo(world.cells[0], 1)] }),
  ],
  submitSheet: [DESIGNER, "rated", "changes", round],
  reopenSheet: [DESIGNER, "submitted", "changes", round],

  runAnalysis: [LEAD, "ranked", "changes", none],
  listAnalyses: [BOTH, "ranked", "reads", none],
  viewRanges: [BOTH, "ranked", "reads", none],
  viewQuestions: [BOTH, "answered", "reads", none],
  answerQuestion: [BOTH, "ranked", "changes", answer],
  withdrawAnswer: [BOTH, "answered", "changes", ({ answerId }) => ({ answerId })],
  rankWithAnswers: [BOTH, "answered", "changes", none],
  viewAnalysis: [BOTH, "ranked", "reads", none],
  requestApproval: [LEAD, "ranked", "changes", ({ analysisId }) => ({ analysisId, layout: "Plan B" })],
  withdrawRequest: [LEAD, "pending", "changes", ({ requestId }) => ({ requestId })],
  approveLayout: [MANAGER, "pending", "changes", ({ requestId }) => ({ requestId, password: PASSWORD })],
  sendBack: [MANAGER, "pending", "changes", ({ requestId }) => ({ requestId, reason: "Too costly" })],
  commentOnRequest: [BOTH, "pending", "changes", ({ requestId }) => ({ requestId, text: "Why this one?" })],
  viewApproval: [BOTH, "pending", "reads", none],
  viewReport: [BOTH, "pending", "reads", none],
  renderReport: [BOTH, "pending", "reads", none],

  readTrail: [BOTH, "ranked", "reads", none],
  verifyTrail: [BOTH, "ranked", "reads", none],

  verifyProject: [BOTH, "pending", "reads", none],
  exportBundle: [BOTH, "pending", "reads", none],
  importBundle: [ANY_ACCOUNT, "bundled", "changes", ({ bundle }) => ({ bytes: bundle.bytes })],
  issueReceipt: [MANAGER, "approved", "reads", none],
  issueSeatReceipt: [ANY_SEAT, "submitted", "reads", none],
};
