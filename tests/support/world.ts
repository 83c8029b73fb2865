import { randomUUID, scryptSync } from "node:crypto";
import { readFileSync } from "node:fs";
import { Logger, runOnce } from "graphile-worker";
import { db, pool } from "@/lib/platform/database/client";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { requestApproval } from "@/lib/workflow/approvals/request-approval";
import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { viewCriteria } from "@/lib/workflow/criteria/view-criteria";
import { importRun } from "@/lib/workflow/layouts/import-run";
import { viewLayouts } from "@/lib/workflow/layouts/view-layouts";
import { invitePeople } from "@/lib/workflow/panel/invite-people";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { createProject } from "@/lib/workflow/projects/create-project";
import { closeRound } from "@/lib/workflow/rounds/close-round";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { saveRatings } from "@/lib/workflow/rounds/save-ratings";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { tasks } from "@/lib/workflow/runner/tasks";
import { copied } from "./copies";
import { saveRows } from "./postgres";

export const PASSWORD = "correct horse battery";
// A hash names its own cost. The real one is slow on purpose, and is paid wherever a test sets a password.
const cheapKey = scryptSync(PASSWORD, "salt", 32, { N: 16, r: 1, p: 1 }).toString("base64");
const passwordHash = ["scrypt", 16, 1, 1, btoa("salt"), cheapKey].join("$");

export const textFile = (text, name = "file.csv") => ({ name, bytes: new TextEncoder().encode(text) });
export const repoFile = (path) => ({
  name: path.split("/").at(-1),
  bytes: new Uint8Array(readFileSync(path)),
});
export const CRAFT_RUN = repoFile("tests/fixtures/inputs/run-letters.txt");
export const holderOf = (url) => ({ kind: "link" as const, token: url.split("/").at(-1) });

/** A signed-in account. It serves as the caller too. */
export async function newAccount(name, { isAdministrator = false } = {}) {
  const email = `${randomUUID()}@example.com`;
  const account = await db().account.create({
    data: { name, email, isAdministrator, passwordHash },
  });
  const session = await db().session.create({
    data: { accountId: account.id, expiresAt: new Date("2100-01-01") },
  });
  return { kind: "session" as const, sessionId: session.id, accountId: account.id, name, email };
}

/** Gives an account a role without the slow detour through an invitation, which has tests of its own. */
export async function grant(projectId, { accountId, name, email }, role) {
  return (await db().member.create({ data: { projectId, accountId, name, email, role } })).id;
}

export async function invite({ lead, projectId }, people, role = "designer") {
  const { links } = await invitePeople(lead, { projectId, role, people, show: true });
  return links.map(({ url, memberId, name }) => ({ ...holderOf(url), memberId, name }));
}

let clock = Date.now();
export const answerTo = (cell, term, more = {}) => ({
  ...cell,
  term,
  skipped: false,
  comment: "",
  stamp: ++clock,
  ...more,
});

export function rate({ roundId, cells }, designer, terms, more = {}) {
  return saveRatings(designer, {
    roundId,
    answers: terms.map((term, index) => answerTo(cells[index], term, more)),
  });
}

export async function rateAndSubmit(world, designer, terms) {
  await rate(world, designer, terms);
  await submitSheet(designer, { roundId: world.roundId });
}

/** Three layouts from a CRAFT run, Handling cost and Flexibility, a manager, and two designers who pressed Start. */
export const preparedProject = copied(async () => {
  const [lead, manager] = [await newAccount("The lead"), await newAccount("The manager")];
  const { projectId } = await createProject(lead, { name: "Test plant" });
  const keep = ["Plan A", "Plan B", "Plan C"].map((name, index) => ({ name, index }));
  await importRun(lead, { projectId, source: CRAFT_RUN, keep });
  await addCriterion(lead, { projectId, name: "Flexibility", kind: "rated", direction: "benefit" });
  const managerId = await grant(projectId, manager, "manager");
  const designers = await invite({ lead, projectId }, "Designer 1\nDesigner 2");
  for (const designer of designers) await startSeat(designer, {});

  const { layouts } = await viewLayouts(lead, { projectId });
  const [cost, flexibility] = (await viewCriteria(lead, { projectId })).criteria;
  const cells = layouts.map(({ id }) => ({ subjectId: id, criterionId: flexibility.id }));
  return { projectId, lead, manager, managerId, designers, layouts, cost, flexibility, cells };
});

export const projectWithOpenRound = copied(async () => {
  const world = await preparedProject();
  return { ...world, ...(await openRound(world.lead, { projectId: world.projectId })) };
});

export const close = ({ lead, projectId, roundId }) => closeRound(lead, { projectId, roundId });

/** Works through the queue, as the server's runner would. */
export function finishJobs(shutdown = new AbortController().signal) {
  return runOnce({
    pgPool: pool(),
    taskList: tasks(shutdown),
    noHandleSignals: true,
    logger: new Logger(() => () => {}),
  });
}

/** Runs an analysis to its end, and throws what a failed job says. */
export async function rank({ lead, projectId }, settings = undefined) {
  const { jobId } = await runAnalysis(lead, { projectId, settings });
  await finishJobs();
  const { status, note, result } = await db().job.findUnique({ where: { id: jobId } });
  if (status !== "done") throw new Error(note);
  return { jobId, analysisId: JSON.parse(result).analysisId };
}

/** Plan B comes first. */
export const rankedProject = copied(async () => {
  const world = await projectWithOpenRound();
  await rateAndSubmit(world, world.designers[0], [2, 4, 0]);
  await rateAndSubmit(world, world.designers[1], [1, 3, 1]);
  await close(world);
  return { ...world, ...(await rank(world)) };
});

export const projectAwaitingApproval = copied(async () => {
  const world = await rankedProject();
  const { projectId, analysisId } = world;
  return { ...world, ...(await requestApproval(world.lead, { projectId, analysisId, layout: "Plan B" })) };
});

/** The query for an aggregate over each of the app's tables and the job queue. A refusal may count against a rate limit. */
async function byTable(aggregate) {
  const tables = await db().$queryRaw`
    SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables
    WHERE (schemaname = 'public' AND tablename <> 'rate_limits') OR tablename = '_private_jobs' ORDER BY 1`;
  const selects = tables.map(
    ({ name }) =>
      `(SELECT coalesce(${aggregate}, '') FROM ${name} t) AS "${name.replace(/^public\.|"/g, "")}"`,
  );
  return `SELECT ${selects.join()}`;
}

/** Returns a way back to the rows as they are now. */
export const checkpoint = () => saveRows(async (text) => (await pool().query(text)).rows);

/** Every row, as text by table. */
export async function everyRow() {
  return (await pool().query(await byTable("string_agg(t::text, ' ' ORDER BY t::text)"))).rows[0];
}

let versionsQuery;

/** Changes with any write to a table, and is far quicker than reading it: Postgres gives each new row version a new place. */
export async function rowVersions() {
  versionsQuery ??= await byTable("count(*) || ' ' || sum(hashtext(t.xmin::text || t.ctid::text))");
  // With a name it is planned once, and planning is most of its time.
  return (await pool().query({ name: "row versions", text: versionsQuery })).rows[0];
}

/** The code of the UserError that a call ends in, or "ok". Any other error fails the test. */
export function codeOf(call) {
  return call.then(
    () => "ok",
    (error) => (error.name === "UserError" ? error.code : Promise.reject(error)),
  );
}
