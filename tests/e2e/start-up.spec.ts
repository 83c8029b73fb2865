import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, stat, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { nextKeys } from "@/lib/cli/start/next";
import { freePort, readPostmaster } from "@/lib/platform/postgres/address";
import { type App, startApp } from "@/tests/support/app-process";
import { createDatabase, query } from "@/tests/support/postgres";
import { test } from "./pages/fixtures";

let scratch: string;
let dataDir: string;
let apps: App[];

test.beforeEach(async () => {
  // Private to its owner, like root's home: as root, Postgres's user can't walk through it.
  scratch = await mkdtemp(join(tmpdir(), "layout-jury-start-"));
  dataDir = join(scratch, "my data");
  apps = [];
});

test.afterEach(async () => {
  for (const app of apps.reverse()) await app.stop();
  await rm(scratch, { recursive: true });
});

async function start(env: Record<string, string> = {}): Promise<App> {
  const app = await startApp({ DATA_DIR: dataDir, ...env });
  apps.push(app);
  return app;
}

async function expectRefusal(env: Record<string, string>, message: string): Promise<void> {
  const output = await start(env).then(() => "It started.", String);
  expect(output).toContain("exited with code 1");
  expect(output).toContain(message);
  expect(output, "no stack").not.toMatch(/^\s+at /m);
}

async function killPostgres(): Promise<void> {
  const postmaster = await readPostmaster(join(dataDir, "postgres"));
  if (!postmaster) throw new Error("Postgres isn't running");
  process.kill(postmaster.pid, "SIGKILL");
}

function command(dataDir: string, ...args: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, ["bin/layout-jury.js", ...args], {
    env: { ...process.env, DATA_DIR: dataDir, DATABASE_URL: "", SECRET: "" },
    encoding: "utf8",
  });
  return stdout + stderr;
}

const health = async (app: App) => (await fetch(`${app.url}/api/health`)).status;
const leaveMark = (app: App) => query(app.databaseUrl, "CREATE TABLE mark AS SELECT 'kept' AS mark");
const readMark = (app: App) => query(app.databaseUrl, "SELECT * FROM mark");
const MARK = [{ mark: "kept" }];

// A start costs seconds, so each test asks much of one.

test("a new install, and what may run beside it", async ({ page }) => {
  const app = await start();

  await test.step("it serves the link for the first account, and keeps its secrets private", async () => {
    expect(await health(app)).toBe(200);
    expect(app.output()).toContain(`running at ${app.url}`);

    const response = await page.goto(app.setupUrl ?? "no link");
    expect(response?.status()).toBe(200);
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
    expect(response?.headers()).toMatchObject({
      "referrer-policy": "strict-origin",
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
    });
    expect(response?.headers()).not.toHaveProperty("x-powered-by");

    for (const file of ["secret", "postgres/password"]) {
      expect((await stat(join(dataDir, file))).mode & 0o777).toBe(0o600);
      expect(app.output()).not.toContain((await readFile(join(dataDir, file), "utf8")).trim());
    }
    expect(await query(app.databaseUrl, "SHOW listen_addresses")).toEqual([
      { listen_addresses: "127.0.0.1" },
    ]);
    await expect(query(app.databaseUrl.replace("@", "x@"), "SELECT 1")).rejects.toThrow(
      "authentication failed",
    );

    // Next redraws a cached page for whoever shows its preview key. That must be this install's, not the build's.
    const redraws = async ({ previewModeId }) => {
      const { headers } = await fetch(`${app.url}/icon.svg`, {
        headers: { "x-prerender-revalidate": previewModeId },
      });
      return headers.get("x-nextjs-cache") === "REVALIDATED";
    };
    expect(await redraws(JSON.parse(await readFile(".next/server/preview-props.json", "utf8")))).toBe(false);
    expect(await redraws(nextKeys((await readFile(join(dataDir, "secret"), "utf8")).trim()).preview)).toBe(
      true,
    );
  });

  await test.step("Socket.IO gets its connections after Next has served a page", async () => {
    const greeting = await page.evaluate(
      () =>
        new Promise((resolve) => {
          const socket = new WebSocket(`ws://${location.host}/socket.io/?EIO=4&transport=websocket`);
          socket.onmessage = ({ data }) => resolve(data);
          socket.onclose = () => resolve("closed");
        }),
    );
    expect(greeting).toContain('"sid"');
  });

  await test.step("a second start and a restore are refused, and a backup restores elsewhere", async () => {
    await expectRefusal({}, `already running on ${dataDir}`);

    const file = join(scratch, "jury.backup");
    const elsewhere = join(scratch, "elsewhere");
    expect(command(dataDir, "backup", file)).toContain("Backed up");
    expect(command(dataDir, "restore", file)).toContain("already running");
    expect(command(elsewhere, "restore", file)).toContain("Restored");
    expect(await readFile(join(elsewhere, "secret"))).toEqual(await readFile(join(dataDir, "secret")));
    expect(command(elsewhere, "backup", file)).toContain("Backed up");
    expect(await readPostmaster(join(elsewhere, "postgres"))).toBeNull();
    expect(await health(app)).toBe(200);
  });

  await test.step("with DATABASE_URL an app runs no Postgres of its own", async () => {
    const { url } = await createDatabase(app.databaseUrl);
    const other = await start({ DATABASE_URL: url, DATA_DIR: join(scratch, "other") });
    expect(await health(other)).toBe(200);
    expect(await query(url, `SELECT * FROM "Account"`)).toEqual([]);
    expect(existsSync(join(other.dataDir, "postgres"))).toBe(false);
  });
});

test("however it is stopped, it starts again with its data", async () => {
  let app = await start();
  expect(app.output()).toContain("Applied");
  const secret = await readFile(join(dataDir, "secret"), "utf8");
  await leaveMark(app);

  async function stopWholly(signal) {
    expect(await app.stop(signal)).toBe(0);
    expect(app.output()).not.toContain("Couldn't stop");
    expect(await readPostmaster(join(dataDir, "postgres"))).toBeNull();
  }

  async function startAgain() {
    app = await start();
    expect(app.output()).not.toMatch(/Installing|Generating|Building|Applied/);
    expect(await readMark(app)).toEqual(MARK);
    expect(await readFile(join(dataDir, "secret"), "utf8")).toBe(secret);
  }

  await test.step("SIGINT stops everything, and the next start builds and migrates nothing", async () => {
    await stopWholly("SIGINT");
    await startAgain();
  });

  await test.step("kill -9 of the app", async () => {
    await app.stop("SIGKILL");
    await startAgain();
  });

  await test.step("kill -9 of both it and Postgres", async () => {
    await app.stop("SIGKILL");
    await killPostgres();
    await startAgain();
    expect(await health(app)).toBe(200);
  });

  await test.step("it brings Postgres back by itself after kill -9", async () => {
    await killPostgres();
    await expect.poll(app.output, { timeout: 60_000 }).toContain("started again");
    await expect.poll(() => health(app)).toBe(200);
    expect(await readMark(app)).toEqual(MARK);
  });

  await test.step("SIGTERM stops everything", () => stopWholly("SIGTERM"));
});

test("a port in use is reported before any data is made", async () => {
  const port = await freePort();
  const squatter = createServer().listen(port, "127.0.0.1");
  await once(squatter, "listening");
  await expectRefusal({ PORT: String(port) }, `Port ${port} is in use`).finally(() => squatter.close());
  expect(existsSync(dataDir)).toBe(false);
});

test("a bad setting, or data from a later version, gets a plain message", async () => {
  await expectRefusal({ PORT: "http" }, "PORT must be a number");
  await writeFile(join(scratch, "format"), "2\n");
  await expectRefusal({ DATA_DIR: scratch }, "is of version 2");
  await expectRefusal({ DATA_DIR: join(scratch, "format") }, "isn't a folder");
});
