import { expect, test } from "vitest";
import { db } from "@/lib/platform/database/client";
import { readTrail } from "@/lib/workflow/audit/read-trail";
import { markToday } from "@/lib/workflow/layouts/mark-today";
import { replaceLink } from "@/lib/workflow/panel/replace-link";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { setChart } from "@/lib/workflow/plant/set-chart";
import { verifyProject } from "@/lib/workflow/proof/verify-project";
import { submitSheet } from "@/lib/workflow/rounds/submit-sheet";
import { viewConsensus } from "@/lib/workflow/rounds/view-consensus";
import { viewFlows } from "@/lib/workflow/rounds/view-flows";
import { viewProgress } from "@/lib/workflow/rounds/view-progress";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";
import { close, holderOf, preparedProject, projectWithOpenRound, rate } from "../../../support/world";
import { inRound, withThirdDesigner } from "../../proof/projects";

const PINNED = { comment: "Too narrow", pin: [12.345, 6.5] };
const pinAfter = async (saving) => (await saving).answers[0].pin;

test("a pin outlasts a page that knows no pins, and goes when it is taken away", async () => {
  const world = await projectWithOpenRound();
  const [designer] = world.designers;
  await rate(world, designer, [1], PINNED);
  expect(await pinAfter(rate(world, designer, [2], { comment: "Narrow" }))).toEqual(PINNED.pin);
  expect(await pinAfter(rate(world, designer, [2], { comment: "Narrow", pin: [] }))).toBeUndefined();
  for (const pin of [[1], [1, 2, 3], [1, NaN], [1e300, 0]])
    await expect(rate(world, designer, [2], { pin })).rejects.toThrow("a spot on the plan");
});

test("a link that a lead was shown can't read a pin back, even by answering anew", async () => {
  const world = await projectWithOpenRound();
  await rate(world, world.designers[0], [1], PINNED);
  const { memberId } = world.designers[0];
  const shown = holderOf((await replaceLink(world.lead, { ...world, memberId, show: true })).url);
  await startSeat(shown, {});
  expect(JSON.stringify([await viewSheet(shown, {}), await rate(world, shown, [2])])).not.toContain("12.345");
});

test.each([
  [false, "Designer 1"],
  [true, "A designer"],
])(
  "a pin is hidden until the close, and then shows (anonymous: %s) as that of %s",
  async (anonymous, designer) => {
    const world = await inRound(await withThirdDesigner(await preparedProject()), { anonymous });
    const { lead, designers } = world;
    for (const one of designers) await rate(world, one, [1, 2, 3]);
    await rate(world, designers[0], [1], PINNED);
    for (const one of designers) await submitSheet(one, world);
    const seen = [
      await viewProgress(lead, world),
      await readTrail(lead, world),
      await viewSheet(designers[1], {}),
    ];
    expect(JSON.stringify(seen)).not.toMatch(/"pin"|pinned|Too narrow/);

    await close(world);
    expect((await viewConsensus(lead, world)).pinned.layouts).toMatchObject([
      { name: "Plan A", pins: [{ designer, criterion: "Flexibility", ...PINNED }] },
    ]);
    const { sheets } = JSON.parse(
      (await db().tally.findUnique({ where: { roundId: world.roundId } })).document,
    );
    expect(JSON.stringify(sheets).includes('"pin"')).toBe(!anonymous);
    expect(JSON.stringify(await readTrail(lead, world)).includes("pinned at 12.345, 6.5")).toBe(!anonymous);
    expect(await verifyProject(lead, world)).toMatchObject({ ok: true });
  },
);

test("designers get the flows that the round opened with, unless the lead hides them", async () => {
  const prepared = await preparedProject();
  const [designer] = prepared.designers;
  const setTrips = (value) =>
    setChart(prepared.lead, {
      ...prepared,
      table: { chart: "flows", pairs: [{ from: "A", to: "B", value }] },
    });
  await setTrips(7);
  const shown = await inRound(prepared);
  await setTrips(99);
  const trips = Object.values(await viewFlows(designer, shown)).map((lines) =>
    lines.map(({ trips }) => trips),
  );
  expect(trips).toEqual([[7], [7], [7]]);
  await close(shown);

  const hidden = await inRound(prepared, { showFlows: false });
  expect([(await viewSheet(designer, {})).round.hasFlows, await viewFlows(designer, hidden)]).toEqual([
    false,
    {},
  ]);
});

test("designers see what moves from today, but under letters only if the lead asks for that", async () => {
  const world = await preparedProject();
  await markToday(world.lead, { ...world, layoutId: world.layouts[0].id });
  async function movedWith(options) {
    const round = await inRound(world, options);
    const { layouts } = (await viewSheet(world.designers[0], {})).round;
    await close(round);
    return world.layouts.map(({ id }) => layouts.find((layout) => layout.id === id).moved);
  }
  const moved = await movedWith({});
  expect(moved.map(({ length }) => length > 0)).toEqual([false, true, true]);
  expect(await movedWith({ showChanges: false })).toEqual([null, null, null]);
  expect(await movedWith({ letters: true })).toEqual([null, null, null]);
  expect(await movedWith({ letters: true, showChanges: true })).toEqual(moved);
});
