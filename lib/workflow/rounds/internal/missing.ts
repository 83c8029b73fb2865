import { z } from "zod";
import { UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { listOf, namesOf } from "@/lib/common/wording";
import { priorityQuestions } from "@/lib/decision/priority-questions";
import { allCells, cellKey, cellsFor, lineOf } from "@/lib/decision/rounds";
import type { Transaction } from "@/lib/platform/database/client";
import type { Member } from "@/lib/platform/database/generated/client";
import { id } from "@/lib/record/fields";
import { type Brief, type FollowUp, type RoundCell, TALLY } from "@/lib/record/round";
import { ANSWERED, type Round, roundFrom } from "../../contents";
import type { Reading } from "../../core/access";
import { notFound } from "../../core/use-case";
import { briefAfter, prioritiesNow } from "./brief";

/** Narrows a round for what is missing. A list that is left out narrows nothing. */
export const scope = z.object({
  layoutIds: z.array(id).min(1, "Choose at least one layout.").max(LIMITS.layouts).optional(),
  criterionIds: z.array(id).min(1, "Choose at least one rated criterion.").max(LIMITS.criteria).optional(),
  /** It may be empty: whoever is invited while the round is open takes part too. */
  designerIds: z.array(id).optional(),
});
type Scope = z.output<typeof scope>;

interface Share {
  seats: Member[];
  cells: RoundCell[];
}

/**
 * What a further round would ask of whom. It goes by who submitted which round, and reads no term, so it
 * holds for an anonymous round too.
 */
export async function whatIsMissing(
  within: Pick<Reading, "tx" | "project">,
  followed: Round,
  { layoutIds, criterionIds, designerIds }: Scope = {},
) {
  const { tx, project } = within;
  const today = await briefAfter(within, followed.brief);
  const isNarrowed = Boolean(layoutIds ?? criterionIds);
  const priorities = today.priorities && !isNarrowed ? await prioritiesNow(within, today.priorities) : null;

  const ratings = allCells({
    layouts: chosen(today.layouts, layoutIds),
    criteria: chosen(today.criteria, criterionIds),
  });
  const known = new Set([...followed.brief.layouts, ...followed.brief.criteria].map(({ id }) => id));
  const added = namesOf([...today.layouts, ...today.criteria].filter(({ id }) => !known.has(id)));
  // A ranking counts on every cell of a brief having been asked, in its round or an earlier one.
  const covered = new Set([...allCells(followed.brief), ...ratings].map(cellKey));
  if (!allCells(today).every((cell) => covered.has(cellKey(cell)))) {
    const unasked = `Nobody has been asked about ${listOf(added)} yet.`;
    throw new UserError("conflict", `${unasked} Ask for all that is missing first.`);
  }
  const importance = importanceCells(priorities);

  const panel = await tx.member.findMany({
    where: { projectId: project.id, role: "designer", removedAt: null },
    orderBy: [{ createdAt: "asc" }, { id: "asc" }],
  });
  const lacking = (await answeredBy(tx, followed, chosen(panel, designerIds))).map(({ seats, cells }) => {
    const answered = new Set(cells.map(cellKey));
    const isOpen = (cell: RoundCell) => !answered.has(cellKey(cell));
    return { seats, cells: [...ratings.filter(isOpen), ...(importance.some(isOpen) ? importance : [])] };
  });
  const uneven = lacking.filter(({ cells }) => cells.length > 0);
  const shares = followed.anonymous ? sameForAll(uneven) : uneven;

  const cells = (followed.anonymous && shares[0]?.cells) || [...ratings, ...importance];
  const followUp: FollowUp = {
    round: followed.number,
    kind: "missing",
    cells,
    shares: shares
      .filter((share) => share.cells.length < cells.length)
      .map(({ seats, cells }) => ({ seats: seats.map(({ id }) => id), cells })),
  };
  return { brief: { ...today, priorities: priorities ?? today.priorities, followUp }, shares, added };
}

function chosen<Item extends { id: string }>(all: Item[], ids: string[] | undefined): Item[] {
  if (ids?.some((wanted) => !all.some(({ id }) => id === wanted))) throw notFound();
  return all.filter(({ id }) => ids?.includes(id) ?? true);
}

const importanceCells = (priorities: Brief["priorities"]): RoundCell[] =>
  priorityQuestions(priorities).map(({ subjectId, criterionId }) => ({ subjectId, criterionId }));

/** The seats in groups that answered the same questions, in the rounds whose ratings stand. */
async function answeredBy(tx: Transaction, followed: Round, seats: Member[]): Promise<Share[]> {
  const rows = await tx.round.findMany({ where: { projectId: followed.projectId } });
  const line = [];
  for (const round of lineOf(rows.map(roundFrom), followed.number))
    line.push(await submittedIn(tx, round, seats));

  // Seats that answered alike share their lists, so a list's number stands for all its cells.
  const numbers = new Map(line.flatMap((bySeat) => [...bySeat.values()]).map((cells, at) => [cells, at]));
  const groups = new Map<string, Share>();
  for (const seat of seats) {
    const lists = line.map((bySeat) => bySeat.get(seat.id) ?? []);
    const history = lists.map((cells) => numbers.get(cells)).join();
    const group = groups.get(history) ?? { seats: [], cells: lists.flat() };
    groups.set(history, group);
    group.seats.push(seat);
  }
  return [...groups.values()];
}

/** By seat, the cells that it submitted in a round. */
async function submittedIn(
  tx: Transaction,
  round: Round,
  seats: Member[],
): Promise<Map<string, RoundCell[]>> {
  const { id: roundId, brief } = round;
  const whole = [...allCells(brief), ...importanceCells(brief.priorities)];
  const askedOf = (seatId: string) => (brief.followUp ? cellsFor(brief.followUp, seatId) : whole);
  const sheets = await tx.sheet.findMany({ where: { roundId, submittedAt: { not: null } } });
  if (sheets.length === 0) {
    // An anonymous round that came in a bundle has no sheets, and only its tally knows who took part.
    const { submitted } = TALLY.read((await tx.tally.findUniqueOrThrow({ where: { roundId } })).document);
    return new Map(seats.filter(({ name }) => submitted.includes(name)).map(({ id }) => [id, askedOf(id)]));
  }

  // Asked for with the sheets, Prisma would count every project's ratings.
  const where = { sheetId: { in: sheets.map(({ id }) => id) }, ...ANSWERED };
  const counted = await tx.rating.groupBy({ by: ["sheetId"], where, _count: true });
  const answers = new Map(counted.map(({ sheetId, _count }) => [sheetId, _count]));
  const bySeat = new Map<string, RoundCell[]>();
  for (const { id: sheetId, memberId } of sheets) {
    // Only a sheet that a lead entered can have gaps.
    const hasGaps = (answers.get(sheetId) ?? 0) < askedOf(memberId).length;
    const select = { subjectId: true, criterionId: true };
    const cells = hasGaps && (await tx.rating.findMany({ where: { sheetId, ...ANSWERED }, select }));
    bySeat.set(memberId, cells || askedOf(memberId));
  }
  return bySeat;
}

/**
 * A sheet with other cells than the rest would name its designer. So an anonymous round asks one share, the one
 * that most designers lack, and leaves what fewer lack to a later round.
 */
function sameForAll(shares: Share[]): Share[] {
  const lacked = shares.map(({ seats, cells }) => ({ seats, keys: new Set(cells.map(cellKey)) }));
  return shares
    .map(({ cells }) => ({
      cells,
      seats: lacked.flatMap(({ seats, keys }) =>
        cells.every((cell) => keys.has(cellKey(cell))) ? seats : [],
      ),
    }))
    .sort((a, b) => b.seats.length - a.seats.length)
    .slice(0, 1);
}
