import { approveLayout } from "@/lib/workflow/approvals/approve-layout";
import {
  answerTo,
  CRAFT_RUN,
  PASSWORD,
  preparedProject,
  projectAwaitingApproval,
  projectWithOpenRound,
  rankedProject,
  rate,
  rateAndSubmit,
  textFile,
} from "../../support/world";

async function after(build, step) {
  const world = await build();
  await step(world);
  return world;
}

/** The states in which the use cases have something to do. */
export const STAGES = {
  prepared: preparedProject,
  open: projectWithOpenRound,
  rated: () => after(projectWithOpenRound, (world) => rate(world, world.designers[0], [1, 2, 3])),
  submitted: () =>
    after(projectWithOpenRound, (world) => rateAndSubmit(world, world.designers[0], [1, 2, 3])),
  ranked: rankedProject,
  pending: projectAwaitingApproval,
  approved: () =>
    after(projectAwaitingApproval, ({ manager, projectId, requestId }) =>
      approveLayout(manager, { projectId, requestId, password: PASSWORD }),
    ),
};

const LEAD = ["lead"];
const MANAGER = ["manager"];
const BOTH = ["lead", "manager"];
const DESIGNER = ["designer"];
const ANY_SEAT = ["designer", "otherDesigner"];
const ANY_ACCOUNT = ["lead", "manager", "otherLead", "removedLead", "administrator"];
const ANY_LINK = [...ANY_SEAT, "invitee"];
export const EVERYONE = [...ANY_ACCOUNT, ...ANY_LINK, "signedOut", "endedSession", "revokedDesigner"];

const measures = { source: textFile("Layout,Area\nPlan A,10\nPlan D,12") };
const ratings = ({ roundId }) => ({
  roundId,
  source: textFile("Designer,Layout,Criterion,Rating\nDesigner 2,Plan A,Flexibility,High"),
});
const seat = ({ designers }) => ({ memberId: designers[1].memberId });
const round = ({ roundId }) => ({ roundId });
const none = () => ({});

/**
 * A row for each use case: who may call it, the stage at which it works, what it does, and its input beside
 * `projectId`. It "reads", "changes" a project, or "writes" something outside any project's trail.
 */
export const ACCESS = {
  checkHealth: [EVERYONE, "prepared", "reads", none],
  viewAccount: [EVERYONE, "prepared", "reads", none],
  signIn: [EVERYONE, "prepared", "writes", ({ lead }) => ({ email: lead.email, password: PASSWORD })],
  signOut: [EVERYONE, "prepared", "writes", none],
  checkSetupLink: [[], "prepared", "reads", none],
  createFirstAccount: [
    [],
    "prepared",
    "writes",
    () => ({ name: "A", email: "a@example.com", password: PASSWORD }),
  ],

  viewHome: [ANY_ACCOUNT, "pending", "reads", none],
  createProject: [ANY_ACCOUNT, "prepared", "changes", () => ({ name: "Another" })],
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
  chooseScale: [LEAD, "prepared", "changes", () => ({ scale: "seven" })],

  viewLayouts: [BOTH, "prepared", "reads", none],
  previewRun: [LEAD, "prepared", "reads", () => ({ source: CRAFT_RUN })],
  importRun: [
    LEAD,
    "prepared",
    "changes",
    () => ({ source: CRAFT_RUN, keep: [{ index: 0, name: "Plan D" }] }),
  ],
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
  nameDepartments: [LEAD, "prepared", "changes", () => ({ departments: [{ code: "A", name: "Assembly" }] })],

  viewPanel: [LEAD, "prepared", "reads", none],
  invitePeople: [LEAD, "prepared", "changes", () => ({ role: "designer", people: "new@example.com" })],
  replaceLink: [LEAD, "prepared", "changes", seat],
  revokeLink: [LEAD, "prepared", "changes", seat],
  removeMember: [LEAD, "prepared", "changes", seat],
  openOwnSeat: [LEAD, "open", "changes", none],
  viewInvitation: [ANY_LINK, "open", "reads", none],
  startSeat: [ANY_SEAT, "open", "changes", none],
  acceptInvitation: [["invitee"], "prepared", "changes", () => ({ name: "New manager", password: PASSWORD })],

  openRound: [LEAD, "prepared", "changes", none],
  closeRound: [LEAD, "open", "changes", round],
  viewProgress: [LEAD, "rated", "reads", none],
  enterPaperRatings: [
    LEAD,
    "open",
    "changes",
    (world) => ({ ...round(world), ...seat(world), answers: [answerTo(world.cells[0], 1)] }),
  ],
  previewRatings: [LEAD, "open", "reads", ratings],
  importRatings: [LEAD, "open", "changes", ratings],
  viewConsensus: [BOTH, "ranked", "reads", none],
  viewSheet: [ANY_SEAT, "rated", "reads", none],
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
  viewAnalysis: [BOTH, "ranked", "reads", none],
  requestApproval: [LEAD, "ranked", "changes", ({ analysisId }) => ({ analysisId, layout: "Plan B" })],
  withdrawRequest: [LEAD, "pending", "changes", ({ requestId }) => ({ requestId })],
  approveLayout: [MANAGER, "pending", "changes", ({ requestId }) => ({ requestId, password: PASSWORD })],
  sendBack: [MANAGER, "pending", "changes", ({ requestId }) => ({ requestId, reason: "Too costly" })],
  viewApproval: [BOTH, "pending", "reads", none],

  readTrail: [BOTH, "ranked", "reads", none],
  verifyTrail: [BOTH, "ranked", "reads", none],
};
