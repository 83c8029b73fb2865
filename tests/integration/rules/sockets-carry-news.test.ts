import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { pool } from "@/lib/platform/database/client";
import { announce } from "@/lib/platform/sockets/news";
import { signOut } from "@/lib/workflow/accounts/sign-out";
import { removeMember } from "@/lib/workflow/panel/remove-member";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { countProgress } from "@/lib/workflow/rounds/count-progress";
import { openRound } from "@/lib/workflow/rounds/open-round";
import { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { liveServices, nextEvent } from "../../support/live-services";
import {
  answerTo,
  close,
  newAccount,
  preparedProject,
  projectWithOpenRound,
  rate,
} from "../../support/world";

let live;
beforeAll(async () => (live = await liveServices()));
afterAll(() => live.stop());

test("a designer who missed the news gets the whole truth by fetching again", async () => {
  const world = await projectWithOpenRound();
  const [designer] = world.designers;
  (await live.asDesigner(designer)).close();
  await rate(world, designer, [3]);
  await close(world);

  const { value } = await (await live.asDesigner(designer)).emitWithAck("view", {});
  expect(value.round).toMatchObject({ open: false, answers: [{ term: 3 }] });
});

test("news comes after the commit, so whoever fetches on it sees the change", async () => {
  const { lead, projectId, designers } = await preparedProject();
  const socket = await live.asDesigner(designers[0]);
  const fetched = nextEvent(socket, "changed").then(() => socket.emitWithAck("view", {}));
  await openRound(lead, { projectId });
  expect((await fetched).value.round).toMatchObject({ number: 1, open: true });
});

test("a seat's other tab hears of a rating, and the tab that gave it doesn't", async () => {
  const { roundId, cells, designers } = await projectWithOpenRound();
  const [one, two] = [await live.asDesigner(designers[0]), await live.asDesigner(designers[0])];
  const news = nextEvent(two, "changed");
  await one.emitWithAck("save", { roundId, answers: [answerTo(cells[0], 2)], socketId: one.id });
  await news;
  expect((await two.emitWithAck("view", {})).value.round.answers).toMatchObject([{ term: 2 }]);
  expect(one.frames.join()).not.toContain("changed");
});

test("two tabs that rate at the same moment each hear of the other", async () => {
  const { roundId, cells, designers } = await projectWithOpenRound();
  const tabs = [await live.asDesigner(designers[0]), await live.asDesigner(designers[0])];
  tabs.forEach((tab, n) =>
    tab.emit("save", { roundId, answers: [answerTo(cells[n], 2)], socketId: tab.id }, () => {}),
  );
  await vi.waitFor(() => tabs.forEach(({ frames }) => expect(frames).toContain('2["changed"]')), 10_000);
});

test("the lead hears of the last rating in a burst, and a heartbeat tells a designer of a missed close", async () => {
  const world = await projectWithOpenRound();
  const lead = await live.asAccount(world.lead, world.projectId);
  const seen = [];
  lead.on("progress", async () => seen.push(await countProgress(world.lead, world)));
  for (const terms of [[1], [1, 2], [1, 2, 3]]) await rate(world, world.designers[0], terms);
  await vi.waitFor(() => expect(seen.flat().map(({ answered }) => answered)).toContain(3), 10_000);

  await close(world);
  const socket = await live.asDesigner(world.designers[0]);
  expect((await socket.emitWithAck("presence", { tab: "tab", here: true })).value).toEqual({
    round: { id: world.roundId, open: false, submitted: false },
  });
});

test("an instance that lost its database for a while tells its pages to fetch again", async () => {
  const { designers } = await preparedProject();
  const socket = await live.asDesigner(designers[0]);
  const news = nextEvent(socket, "changed");
  const { rowCount } = await pool().query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND query LIKE 'LISTEN "socket.io%'`);
  expect(rowCount).toBe(1);
  // Any news shows that it is listening again; a heartbeat would, a few seconds later.
  const others = setInterval(() => announce("another room"), 100);
  await news.finally(() => clearInterval(others));
});

test("the lead sees who is there, until their socket closes", async () => {
  const world = await projectWithOpenRound();
  const present = async () =>
    (await viewProgress(world.lead, world)).designers
      .filter(({ present }) => present)
      .map(({ name }) => name);
  const socket = await live.asDesigner(world.designers[1]);
  await socket.emitWithAck("presence", { tab: "tab", here: true });
  expect(await present()).toEqual(["Designer 2"]);
  socket.close();
  await vi.waitFor(async () => expect(await present()).toEqual([]), 10_000);
});

test("a socket is refused without a right to listen, or from another site", async () => {
  const { projectId, designers } = await preparedProject();
  await expect(live.connect({ projectId }, {})).rejects.toMatchObject({ data: { code: "signed-out" } });
  await expect(live.connect({ seatId: designers[0].memberId }, {})).rejects.toMatchObject({
    data: { code: "signed-out" },
  });
  await expect(live.asAccount(await newAccount("Stranger"), projectId)).rejects.toMatchObject({
    data: { code: "not-found" },
  });
  await expect(live.asDesigner(designers[0], { origin: "https://elsewhere.example" })).rejects.toThrow(
    "websocket error",
  );
});

test("revoking, removing and signing out each close the person's socket", async () => {
  const world = await preparedProject();
  const { lead, manager, projectId } = world;
  const cases = [
    [
      await live.asDesigner(world.designers[0]),
      () => revokeLink(lead, { projectId, memberId: world.designers[0].memberId }),
    ],
    [
      await live.asAccount(manager, projectId),
      () => removeMember(lead, { projectId, memberId: world.managerId }),
    ],
    [await live.asAccount(lead, projectId), () => signOut(lead, {})],
  ];
  for (const [socket, shutOut] of cases) {
    expect(socket.connected).toBe(true);
    const [reason] = await Promise.all([nextEvent(socket, "disconnect"), shutOut()]);
    expect(reason).toBe("io server disconnect");
  }
});

test("a malformed message gets an error, and the socket works on", async () => {
  const { designers } = await projectWithOpenRound();
  const socket = await live.asDesigner(designers[0]);
  socket.emit("save", "no acknowledgement asked");
  expect(await socket.emitWithAck("save", null)).toMatchObject({ ok: false, code: "invalid" });
  expect(await socket.emitWithAck("view", {})).toMatchObject({ ok: true });
});
