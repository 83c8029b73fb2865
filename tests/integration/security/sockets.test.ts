import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { deviceStore } from "@/components/rating/sync/device-store";
import { SheetSync } from "@/components/rating/sync/sheet-sync";
import { RECHECK_MS } from "@/lib/cli/start/sockets";
import { newToken } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";
import { MESSAGE_BYTES } from "@/lib/platform/http/body-limit";
import { log } from "@/lib/platform/log";
import { forgive, limit, RATE_LIMITS } from "@/lib/platform/rate-limit";
import { limitInBatches } from "@/lib/platform/rate-limit-in-batches";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { liveServices, nextEvent } from "../../support/live-services";
import { invite, projectWithOpenRound } from "../../support/world";

let live, other, world;
beforeAll(async () => {
  live = await liveServices();
  // Use cases announce through the instance that was started last, so their news reaches `live` only through Postgres.
  other = await liveServices();
  world = await projectWithOpenRound();
});
afterAll(() => Promise.all([live.stop(), other.stop()]));
afterEach(() => vi.useRealTimers());

let seats = 0;
async function newDesigner() {
  const [designer] = await invite(world, `Guest ${++seats}`);
  await startSeat(designer, {});
  return designer;
}

const refusalOf = (connecting) => connecting.then(() => "admitted").catch(({ data }) => data.code);
function useUp(name, key) {
  for (let sent = 0; sent < RATE_LIMITS[name].most; sent++) limitInBatches(name, key);
}

test("removing someone closes their socket on another instance", async () => {
  const designer = await newDesigner();
  const closed = nextEvent(await live.asDesigner(designer), "disconnect");
  await removeMember(world.lead, { projectId: world.projectId, memberId: designer.memberId });
  expect(await closed).toBe("io server disconnect");
});

test("the sockets of a session and a link that run out are closed, and no others", async () => {
  const designer = await newDesigner();
  vi.useFakeTimers({ toFake: ["setInterval"] });
  const staying = await live.asDesigner(world.designers[0]);
  const ending = [await live.asAccount(world.manager, world.projectId), await live.asDesigner(designer)];
  const closed = Promise.all(ending.map((socket) => nextEvent(socket, "disconnect")));
  const data = { expiresAt: new Date() };
  await db().session.update({ where: { id: world.manager.sessionId }, data });
  await db().link.updateMany({ where: { memberId: designer.memberId }, data });

  vi.advanceTimersByTime(RECHECK_MS.seat);
  expect(await closed).toEqual(["io server disconnect", "io server disconnect"]);
  expect(await staying.emitWithAck("view", {})).toMatchObject({ ok: true });
});

test("a refused message is logged by its name and code", async () => {
  const socket = await live.asDesigner(await newDesigner());
  const logged = vi.spyOn(log, "info");
  onTestFinished(() => logged.mockRestore());
  await socket.emitWithAck("save", { roundId: world.roundId, answers: "none" });
  expect(logged.mock.calls).toContainEqual([
    { address: "127.0.0.1", message: "save", refused: "invalid" },
    "A message was refused",
  ]);
});

test("too many messages are refused for that link alone, and the page sends its answer again later", async () => {
  const [slow, fast] = world.designers;
  const send = (designer) => async (message, input) =>
    (await live.asDesigner(designer)).emitWithAck(message, input);
  const page = new SheetSync(await viewSheet(fast, {}), deviceStore(fast.memberId, null), send(fast));
  onTestFinished(() => page.stop());
  vi.useFakeTimers({ toFake: ["Date"] });
  useUp("message", fast.token);

  expect(await send(fast)("view", {})).toMatchObject({ code: "limited" });
  expect(await send(slow)("view", {})).toMatchObject({ ok: true });
  page.answer(world.cells[0], { term: 2, skipped: false });
  await page.refresh();
  expect(page.state).toMatchObject({ waiting: 1, refused: null });
  expect(await db().rating.count()).toBe(0);

  vi.advanceTimersByTime(RATE_LIMITS.message.seconds * 1000);
  await vi.waitFor(() => expect(page.state.status).toBe("saved"), 30_000);
  expect(await db().rating.findMany()).toMatchObject([{ term: 2 }]);
});

test("a frame that is too large closes the socket", async () => {
  const socket = await live.asDesigner(world.designers[1]);
  expect(await socket.emitWithAck("view", { pad: "x".repeat(MESSAGE_BYTES - 100) })).toMatchObject({
    ok: true,
  });
  socket.emit("view", { pad: "x".repeat(MESSAGE_BYTES) });
  expect(await nextEvent(socket, "disconnect")).toBe("transport close");
});

test("after too many wrong links no new link is tried, while those in use go on", async () => {
  const [working, newcomer] = [world.designers[1], await newDesigner()];
  await live.asDesigner(working);
  const wrongLink = () => ({ ...working, token: newToken() });
  await forgive("wrong-link", "127.0.0.1");
  await limit("wrong-link", "127.0.0.1", RATE_LIMITS["wrong-link"].most - 2);

  const repeated = wrongLink();
  for (const link of [repeated, repeated, repeated, wrongLink()])
    expect(await refusalOf(live.asDesigner(link))).toBe("signed-out");
  expect(await refusalOf(live.asDesigner(wrongLink(), { "x-forwarded-for": "192.0.2.1" }))).toBe("limited");
  expect(await refusalOf(live.asDesigner(newcomer))).toBe("limited");
  expect(await refusalOf(live.asDesigner(working))).toBe("admitted");
  await forgive("wrong-link", "127.0.0.1");
});

test("connections are limited by link, and by address before any link is looked at", async () => {
  const designer = await newDesigner();
  useUp("connection", designer.token);
  expect(await refusalOf(live.asDesigner(designer))).toBe("limited");
  expect(await refusalOf(live.asDesigner(world.designers[1]))).toBe("admitted");

  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 10 * 60_000 });
  useUp("connection-from-address", "127.0.0.1");
  await expect(live.asDesigner(world.designers[1])).rejects.toThrow("websocket error");
});
