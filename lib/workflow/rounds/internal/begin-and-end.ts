import { canonicalJson, sha256 } from "@/lib/platform/hash";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { Problem } from "@/lib/problem";
import { criteriaOf } from "../../criteria/internal/add-criteria";
import { scaleOf } from "../../criteria/internal/scale-of";
import type { Change } from "../../internal/change";
import { layoutsOf, measureOf } from "../../layouts/internal/add-layouts";
import { departmentsIn } from "../../layouts/internal/departments";
import { roundBlockers, standingOf } from "../../projects/internal/standing";
import { type Brief, panelOf, type Round, roundFrom } from "./round";

export async function beginRound(
  change: Change,
  { showMeasures }: { showMeasures: boolean },
): Promise<Round> {
  const { tx, project, at } = change;
  const standing = await standingOf(tx, project);
  const blockers = roundBlockers(standing);
  if (blockers.length > 0) throw new Problem("conflict", blockers.join(" "));

  const brief = await briefOf(change, showMeasures);
  const row = await tx.round.create({
    data: {
      projectId: project.id,
      number: (standing.round?.number ?? 0) + 1,
      brief: canonicalJson(brief),
      openedAt: at,
    },
  });
  const designers = await tx.member.findMany({
    where: { projectId: project.id, role: "designer", removedAt: null },
  });
  await tx.sheet.createMany({ data: designers.map(({ id }) => ({ roundId: row.id, memberId: id })) });

  change.record("round.opened", {
    round: row.number,
    roundId: row.id,
    briefHash: sha256(row.brief),
    layouts: brief.layouts.length,
    criteria: brief.criteria.length,
    showMeasures,
  });
  change.afterCommit(() => announce(rooms.panel(project.id)));
  return roundFrom(row);
}

async function briefOf({ tx, project }: Change, showMeasures: boolean): Promise<Brief> {
  const criteria = await criteriaOf(tx, project.id);
  const layouts = await layoutsOf(tx, project.id);
  return {
    version: 1,
    scale: scaleOf(project),
    criteria: criteria
      .filter(({ kind }) => kind === "rated")
      .map(({ id, name, description, direction }) => ({ id, name, description, direction })),
    layouts: layouts.map((layout) => ({
      id: layout.id,
      name: layout.name,
      planHash: layout.planHash,
      measures: (showMeasures ? criteria : []).flatMap(({ id, name }) => {
        const value = measureOf(layout, id);
        return value === null ? [] : { name, value };
      }),
    })),
    departments: await departmentsIn(tx, project.id),
  };
}

export async function endRound(
  { tx, project, at, record, afterCommit }: Change,
  round: Round,
): Promise<void> {
  const sheets = await tx.sheet.findMany({ where: panelOf(round) });
  await tx.round.update({ where: { id: round.id }, data: { closedAt: at } });
  record("round.closed", {
    round: round.number,
    submitted: sheets.filter(({ submittedAt }) => submittedAt).length,
    designers: sheets.length,
  });
  afterCommit(() => announce(rooms.panel(project.id)));
}
