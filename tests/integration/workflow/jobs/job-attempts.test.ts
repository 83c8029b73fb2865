import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { db, pool } from "@/lib/platform/database/client";
import { runAnalysis } from "@/lib/workflow/analyses/run-analysis";
import { resumeJobs } from "@/lib/workflow/jobs";
import { bundleOptions } from "../../../../scripts/launcher/bundle.js";
import { OPTIMISE_LATE } from "../../../../scripts/tests/short-lived.js";
import { finishJobs, rank, rankedProject } from "../../../support/world";

// Within the checkout, where the bundle finds its packages.
const folder = mkdtempSync(resolve("dist", "job-attempts-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SERVER = `
  import { createServer } from "node:http";
  import { startServices } from "@/lib/cli/start/services";
  import { findThreadsAt } from "@/lib/platform/threads/pool";
  findThreadsAt(process.argv[2]);
  const starting = startServices(createServer());
  process.on("SIGTERM", () => starting.then(({ stop }) => stop()).then(() => process.exit(0)));`;

const THREADS = {
  crash: `process.kill(process.pid, "SIGKILL");`,
  spin: `for (;;);`,
  hoard: `for (const kept = []; ; ) kept.push(new Array(1024).fill(0.5));`,
};

beforeAll(async () => {
  for (const [name, body] of Object.entries(THREADS))
    writeFileSync(join(folder, `${name}.js`), `export default () => { ${body} };`);
  await build({ ...bundleOptions([], folder), stdin: { contents: SERVER, resolveDir: process.cwd() } });
});

/** The server without its pages, in a process of its own, whose threads do that whatever they are asked. */
function startServer(thread) {
  const words = [...OPTIMISE_LATE, join(folder, "stdin.js"), join(folder, `${thread}.js`)];
  const child = spawn(process.execPath, words, {
    env: { ...process.env, THREAD_MEMORY_MB: "128" },
    stdio: "inherit",
  });
  const exited = once(child, "exit");
  const stop = (signal = "SIGTERM") => (child.kill(signal), exited);
  onTestFinished(() => stop("SIGKILL"));
  return { exited, stop };
}

async function queueJob(project = undefined) {
  const world = project ?? (await rankedProject());
  return { ...world, ...(await runAnalysis(world.lead, world)) };
}
const rowOf = ({ jobId }) => db().job.findUnique({ where: { id: jobId } });
const until = (job, status) => vi.waitFor(async () => expect((await rowOf(job)).status).toBe(status), 50_000);
const aMinuteLater = () => db().job.updateMany({ data: { aliveAt: new Date(Date.now() - 60_000) } });

test("a job that brings its process down fails after three attempts, and the server stays up", async () => {
  const job = await queueJob();
  for (const attempts of [1, 2, 3]) {
    expect(await startServer("crash").exited).toEqual([null, "SIGKILL"]);
    expect(await rowOf(job)).toMatchObject({ status: "running", attempts });
    await aMinuteLater();
  }
  const server = startServer("crash");
  await until(job, "failed");
  expect((await rowOf(job)).note).toMatch(/3 times.*Start it again.*administrator/);
  expect(await server.stop()).toEqual([0, null]);
  await rank(job);
}, 180_000);

test("a clean stop uses up no attempt, not even the last, and the job goes on at the next start", async () => {
  const job = await queueJob();
  await db().job.update({ where: { id: job.jobId }, data: { attempts: 2 } });
  const server = startServer("spin");
  await until(job, "running");
  expect(await server.stop()).toEqual([0, null]);

  await resumeJobs();
  await finishJobs();
  expect(await rowOf(job)).toMatchObject({ status: "done", attempts: 3 });
});

test("a job that runs out of memory fails at once, says what to do, and leaves the server up", async () => {
  const job = await queueJob();
  const server = startServer("hoard");
  await until(job, "failed");
  expect(await rowOf(job)).toMatchObject({ attempts: 1, note: expect.stringContaining("THREAD_MEMORY_MB") });
  expect(await server.stop()).toEqual([0, null]);
});

test("last attempts run one at a time, so that one job can't take another down with it", async () => {
  const projects = [await rankedProject(), await rankedProject()];
  const jobs = await Promise.all(projects.map(queueJob));
  const statuses = async () => (await Promise.all(jobs.map(rowOf))).map(({ status }) => status).sort();
  await db().job.updateMany({ where: { status: "queued" }, data: { status: "running", attempts: 2 } });
  await aMinuteLater();

  await resumeJobs();
  await resumeJobs();
  expect(await statuses()).toEqual(["queued", "running"]);
  await finishJobs();
  await resumeJobs();
  await finishJobs();
  expect(await statuses()).toEqual(["done", "done"]);
});

test("a task without a version runs, as release 0.1 queued it; one of a later version waits", async () => {
  const job = await queueJob();
  const setPayload = (payload) =>
    pool().query(
      "UPDATE graphile_worker._private_jobs SET payload = $1, run_at = now() WHERE locked_at IS NULL",
      [payload],
    );
  await setPayload({ version: 2, jobId: job.jobId });
  await finishJobs();
  expect((await rowOf(job)).status).toBe("queued");
  await setPayload({ jobId: job.jobId });
  await finishJobs();
  expect((await rowOf(job)).status).toBe("done");
});
