import { afterEach, expect, test, vi } from "vitest";
import { deviceStore } from "@/components/rating/sync/device-store";
import { SheetSync } from "@/components/rating/sync/sheet-sync";
import { cellKey } from "@/lib/decision/rounds";
import { attempt } from "@/lib/platform/attempt";
import { revokeLink } from "@/lib/workflow/panel/revoke-link";
import { enterPaperRatings } from "@/lib/workflow/rounds/enter-paper-ratings";
import { SEAT_MESSAGES } from "@/lib/workflow/rounds/seat-messages";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { answerTo, close, projectWithOpenRound, rate, rateAndSubmit } from "../../../support/world";

function newStorage() {
  const items = new Map();
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
}

const tabs = [];
afterEach(() => tabs.splice(0).forEach((tab) => tab.stop()));

/** The browser's side against the real use cases, over a network that is "up", "down" or "losing answers". */
async function openTab({ designers: [designer] }, storage = newStorage(), view = undefined) {
  const network = { state: "up" };
  async function send(message, input) {
    if (network.state === "down") throw new Error("No network");
    const outcome = await attempt(() => SEAT_MESSAGES[message](designer, input));
    if (network.state === "losing answers") throw new Error("Timed out");
    return outcome;
  }
  const tab = new SheetSync(
    view ?? (await viewSheet(designer, {})),
    deviceStore(designer.memberId, storage),
    send,
  );
  tab.readDevice();
  tabs.push(tab);
  return Object.assign(tab, { network });
}

const choose = (tab, cell, term) => tab.answer(cell, { term, skipped: false });
const shown = (tab, { cells }) => cells.map((cell) => tab.state.answers.get(cellKey(cell))?.term);
async function stored({ designers, cells }) {
  const { answers } = (await viewSheet(designers[0], {})).round;
  return cells.map((cell) => answers.find((answer) => cellKey(answer) === cellKey(cell))?.term);
}

test("answers given offline outlive a reload from a stale page, and are sent without being asked", async () => {
  const world = await projectWithOpenRound();
  const storage = newStorage();
  const before = await openTab(world, storage);
  const stalePage = before.state.view;
  choose(before, world.cells[0], 1);
  expect(before.state.status).toBe("saving");
  await before.refresh();
  before.network.state = "down";
  choose(before, world.cells[1], 2);
  await before.refresh();
  expect(before.state).toMatchObject({ status: "offline", waiting: 1 });
  before.stop();

  const after = await openTab(world, storage, stalePage);
  after.network.state = "down";
  await after.refresh();
  expect(shown(after, world)).toEqual([1, 2, undefined]);
  after.network.state = "up";
  await vi.waitFor(() => expect(after.state.status).toBe("saved"), 10_000);
  expect(await stored(world)).toEqual([1, 2, undefined]);
});

test("an old answer from a device that was offline doesn't overwrite a newer one", async () => {
  const world = await projectWithOpenRound();
  const phone = await openTab(world);
  phone.network.state = "down";
  choose(phone, world.cells[0], 0);
  await rate(world, world.designers[0], [4], { stamp: Date.now() + 1 });
  phone.network.state = "up";
  await phone.refresh();
  expect([shown(phone, world)[0], (await stored(world))[0], phone.state.status]).toEqual([4, 4, "saved"]);
});

test("an answer stamped by a clock that runs a year ahead can still be changed", async () => {
  const world = await projectWithOpenRound();
  await rate(world, world.designers[0], [4], { stamp: Date.now() + 365 * 86_400_000 });
  const tab = await openTab(world);
  choose(tab, world.cells[0], 1);
  await tab.refresh();
  expect((await stored(world))[0]).toBe(1);
});

test("at the close, only what never arrived is reported as refused", async () => {
  const world = await projectWithOpenRound();
  const tab = await openTab(world);
  tab.network.state = "losing answers";
  choose(tab, world.cells[0], 3);
  await tab.refresh();
  tab.network.state = "down";
  choose(tab, world.cells[1], 2);
  await close(world);
  tab.network.state = "up";
  await tab.refresh();

  expect(tab.state.refused).toEqual({ count: 1, reason: expect.stringContaining("The round closed") });
  expect(shown(tab, world)).toEqual([3, undefined, undefined]);
});

test("an answer that meets a sheet submitted elsewhere is kept, and saved on reopening", async () => {
  const world = await projectWithOpenRound();
  const tab = await openTab(world);
  await rateAndSubmit(world, world.designers[0], [0, 0, 0]);
  await tab.refresh();
  choose(tab, world.cells[0], 4);
  await tab.refresh();
  expect(tab.state.refused).toMatchObject({ count: 1 });

  await tab.setSubmitted(false);
  expect([tab.state.refused, await stored(world)]).toEqual([null, [4, 0, 0]]);
});

test("nothing is submitted while an answer is unsent", async () => {
  const world = await projectWithOpenRound();
  await rate(world, world.designers[0], [0, 0, 0]);
  const tab = await openTab(world);
  tab.network.state = "down";
  choose(tab, world.cells[0], 4);
  expect(await tab.setSubmitted(true)).toMatchObject({
    ok: false,
    message: expect.stringContaining("not saved yet"),
  });
});

test("a revoked link locks the page, and leaves unsent answers on the device", async () => {
  const world = await projectWithOpenRound();
  const storage = newStorage();
  const tab = await openTab(world, storage);
  await revokeLink(world.lead, { ...world, memberId: world.designers[0].memberId });
  choose(tab, world.cells[0], 4);
  await tab.refresh();
  expect(tab.state.lockedOut).toContain("withdrawn");
  expect(deviceStore(world.designers[0].memberId, storage).unsent()).toMatchObject([{ term: 4 }]);
});

test("where the browser stores nothing, rating works and says that it isn't safe to leave", async () => {
  const world = await projectWithOpenRound();
  const tab = await openTab(world, null);
  choose(tab, world.cells[0], 2);
  expect(tab.state.durable).toBe(false);
  await tab.refresh();
  expect([tab.state.durable, (await stored(world))[0]]).toEqual([true, 2]);
});

test("answers given offline aren't dropped for a paper sheet that a lead entered meanwhile", async () => {
  const world = await projectWithOpenRound();
  const tab = await openTab(world);
  tab.network.state = "down";
  choose(tab, world.cells[0], 4);
  await enterPaperRatings(world.lead, {
    ...world,
    memberId: world.designers[0].memberId,
    answers: [answerTo(world.cells[0], 0)],
  });
  tab.network.state = "up";
  await tab.refresh();
  expect(tab.state.refused).toMatchObject({ count: 1 });
});

test("a comment from a device that missed the term leaves the term", async () => {
  const world = await projectWithOpenRound();
  const phone = await openTab(world);
  await rate(world, world.designers[0], [3], { stamp: 5 });
  phone.answer(world.cells[0], { comment: "Mind the crane" });
  await phone.refresh();
  expect(phone.state.answers.get(cellKey(world.cells[0]))).toMatchObject({
    term: 3,
    comment: "Mind the crane",
  });
});

test("what release 0.1 left on a device is sent, and what a later release left is kept", async () => {
  const world = await projectWithOpenRound();
  const { roundId, cells, designers } = world;
  const storage = newStorage();
  const keyFor = (version, { subjectId, criterionId }) =>
    `layout-jury.v${version}.${designers[0].memberId}.unsent.${roundId}.${subjectId}:${criterionId}`;
  const textFor = ({ subjectId, criterionId }) =>
    `{"roundId":"${roundId}","subjectId":"${subjectId}","criterionId":"${criterionId}","term":3,"skipped":false,"comment":"","stamp":5}`;
  storage.setItem(keyFor(1, cells[0]), textFor(cells[0]));
  storage.setItem(keyFor(1, cells[1]), '{"term":"damaged"}');
  for (const cell of cells) storage.setItem(keyFor(2, cell), textFor(cell));

  const tab = await openTab(world, storage);
  choose(tab, cells[1], 1);
  await tab.refresh();
  expect(await stored(world)).toEqual([3, 1, undefined]);
  expect(cells.map((cell) => storage.getItem(keyFor(1, cell)))).toEqual([null, null, null]);
  expect(cells.map((cell) => storage.getItem(keyFor(2, cell)))).toEqual(cells.map(textFor));
});
