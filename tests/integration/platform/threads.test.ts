import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { afterAll, beforeEach, expect, test, vi } from "vitest";
import { previewPeople } from "@/lib/workflow/panel/preview-people";
import { db } from "@/lib/platform/database/client";
import { findThreadsAt, runInThread, spareCores, stopThreads } from "@/lib/platform/threads/pool";
import { project } from "../../support/generating";

const folder = mkdtempSync(join(tmpdir(), "layout-jury-threads-"));
const program = join(folder, "thread.mjs");
writeFileSync(
  program,
  `export default ({ name, input, port }) => {
    const kept = [];
    port?.postMessage({ share: null, note: "Begun" });
    while (name === "spin");
    if (name === "previewFile") {
      const gate = new Int32Array(input.source.bytes.buffer);
      Atomics.add(gate, 1, 1);
      Atomics.wait(gate, 0, 0);
    }
    while (name === "hold" && kept.length < input * 128) kept.push(new Array(1024).fill(0.5));
    return { ok: true, value: kept.length / 128 };
  };`,
);
afterAll(() => rmSync(folder, { recursive: true }));

beforeEach(async () => {
  await stopThreads();
  findThreadsAt(program);
  vi.stubEnv("THREAD_MEMORY_MB", "128");
});

const hold = (megabytes, control) => runInThread("hold", megabytes, control);
const onEveryThread = (work) => Array.from({ length: spareCores() }, work);
const TOO_MUCH = { name: "UserError", message: expect.stringMatching(/128 MB .* THREAD_MEMORY_MB/) };

test("threads that run out of memory fail their own work, and what waited behind them is done", async () => {
  const greedy = onEveryThread(() => expect(hold(400)).rejects.toMatchObject(TOO_MUCH));
  expect((await Promise.all([hold(10), ...greedy]))[0]).toBe(10);
  expect(await hold(20)).toBe(20);
});

test("work that waited behind cancelled work is done", async () => {
  const cancel = new AbortController();
  const report = vi.fn();
  const spinning = onEveryThread(() => runInThread("spin", null, { signal: cancel.signal, report }));
  await vi.waitFor(() => expect(report).toHaveBeenCalledTimes(spinning.length), 30_000);
  const waiting = hold(10, { signal: new AbortController().signal, report });
  cancel.abort();
  await Promise.allSettled(spinning);
  expect(await waiting).toBe(10);
});

test("quick work and searches pass jobs that fill their line, and a job that waits can be cancelled", async () => {
  const [cancel, giveUp] = [new AbortController(), new AbortController()];
  const report = vi.fn();
  const spinning = onEveryThread(() => runInThread("spin", null, { signal: cancel.signal, report }));
  const waiting = runInThread("spin", null, { signal: giveUp.signal, report });
  await vi.waitFor(() => expect(report).toHaveBeenCalledTimes(spinning.length), 30_000);
  const search = { signal: cancel.signal, report() {}, isSearch: true };
  expect(await Promise.all([hold(1), hold(2, search)])).toEqual([1, 2]);

  giveUp.abort();
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
  expect(report).toHaveBeenCalledTimes(spinning.length);
  cancel.abort();
  await Promise.allSettled(spinning);
});

test("one person's uploads, from any number of sessions, leave a thread for everyone else", async () => {
  const [greedy, other] = [await project(), await project()];
  const { accountId } = greedy.lead;
  const second = await db().session.create({ data: { accountId, expiresAt: new Date("2100-01-01") } });
  const callers = [greedy.lead, { kind: "session", sessionId: second.id }];
  const upload = (caller, { projectId }, gate) =>
    previewPeople(caller, {
      projectId,
      source: { name: "file", bytes: new Uint8Array(gate.buffer) },
    });
  // A thread counts itself in the second number, and waits for the first.
  const [shut, open] = [0, 1].map((state) => new Int32Array(new SharedArrayBuffer(8)).fill(state, 0, 1));

  const uploads = callers.flatMap((caller) => onEveryThread(() => upload(caller, greedy, shut)));
  await vi.waitFor(() => expect(Atomics.load(shut, 1)).toBeGreaterThanOrEqual(spareCores() - 1), 30_000);
  await Promise.all([upload(other.lead, other, open), hold(1)]);
  expect(Atomics.load(shut, 1)).toBe(spareCores() - 1);

  Atomics.store(shut, 0, 1);
  Atomics.notify(shut, 0);
  await Promise.all(uploads);
  expect(shut[1]).toBe(uploads.length);
});

test("the setting raises the limit", async () => {
  vi.stubEnv("THREAD_MEMORY_MB", "600");
  expect(await hold(400)).toBe(400);
});

test("a larger heap for the server doesn't lift the threads' limit", async () => {
  setFlagsFromString("--max-old-space-size=4096");
  await expect(hold(400)).rejects.toMatchObject(TOO_MUCH);
});
