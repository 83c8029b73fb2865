import { MOST_CRITERIA_IN_PAIRS, type PriorityBrief } from "@/lib/decision/priority-questions";
import type { Criterion } from "@/lib/platform/database/generated/client";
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

interface Options {
  showMeasures: boolean;
  /** How the panel is asked about the importance of the criteria, if at all. */
  ask?: PriorityBrief["method"];
}

export async function beginRound(change: Change, options: Options): Promise<Round> {
  const { tx, project, at } = change;
  const standing = await standingOf(tx, project);
  const blockers = roundBlockers(standing);
  if (blockers.length > 0) throw new Problem("conflict", blockers.join(" "));

  const brief = await briefOf(change, options);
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
  await tx.sheet.createMany({
    data: designers.map(({ id, weight }) => ({ roundId: row.id, memberId: id, weight })),
  });

  change.record("round.opened", {
    round: row.number,
    roundId: row.id,
    briefHash: sha256(row.brief),
    layouts: brief.layouts.length,
    criteria: brief.criteria.length,
    showMeasures: options.showMeasures,
  });
  change.afterCommit(() => announce(rooms.panel(project.id)));
  return roundFrom(row);
}

async function briefOf({ tx, project }: Change, { showMeasures, ask }: Options): Promise<Brief> {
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
      pictureHash: layout.pictureHash,
      measures: (showMeasures ? criteria : []).flatMap(({ id, name }) => {
        const value = measureOf(layout, id);
        return value === null ? [] : { name, value };
      }),
    })),
    departments: await departmentsIn(tx, project.id),
    priorities: ask ? priorityBrief(ask, criteria) : null,
  };
}

function priorityBrief(method: PriorityBrief["method"], criteria: Criterion[]): PriorityBrief {
  if (criteria.length < 2)
    throw new Problem("invalid", "With one criterion, there is no importance to ask about.", "ask");
  if (method === "pairwise" && criteria.length > MOST_CRITERIA_IN_PAIRS) {
    throw new Problem(
      "invalid",
      `Over ${MOST_CRITERIA_IN_PAIRS} criteria make too many pairs to ask about. Ask for an order instead.`,
      "ask",
    );
  }
  const asked = criteria.map(({ id, name, description }) => ({ id, name, description }));
  return { method, criteria: asked.sort((a, b) => a.name.localeCompare(b.name, "en")) };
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
