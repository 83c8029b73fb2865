import { UserError } from "@/lib/common/errors";
import type { Caller } from "@/lib/platform/auth/caller";
import { db, type Transaction } from "@/lib/platform/database/client";
import type { Account, Member, Project } from "@/lib/platform/database/generated/client";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { type Action, EVENTS, type PayloadOf, type SealedOf } from "@/lib/record/trail/events";
import { type Access, type Allowed, requireAccount, requireRole, requireSeat } from "./access";
import { type Actor, appendEntries, type Draft, SYSTEM } from "./chain";
import { lapsePendingRequest } from "./requests";
import { found } from "./use-case";

/** One transaction on one project, holding that project's lock. */
export interface Change {
  tx: Transaction;
  project: Project;
  at: Date;
  actor: Actor;
  /** Adds an entry to the audit trail, which commits with the change or not at all. */
  record: <A extends Action>(action: A, payload: PayloadOf<A>, sealed?: SealedOf<A>, actor?: Actor) => void;
  afterCommit: (effect: () => void) => void;
}

/** Designers' pages show the present names, even in a round that opened with others. */
const RENAMINGS = new Set<Action>([
  "layout.renamed",
  "criterion.edited",
  "departments.named",
  "departments.set",
]);

interface Opening<Extra> {
  /** Finds the project, or makes it. */
  projectId: string | ((tx: Transaction) => Promise<string>);
  /** Runs under the lock, so someone who was removed a moment ago can't slip a change in. */
  authorise: (tx: Transaction) => Promise<Extra & { actor: Actor }>;
  evenIfApproved?: boolean;
}

/**
 * The way to change a project. Its row lock puts changes in one order, which is the order of the chain,
 * and settles every race: a rating against a close, two signatures, a double submit. Only designers' ratings
 * take a shorter way, in `rounds/internal/saving/`, which counts on every change here extending the chain.
 */
export async function runChange<Extra, Result>(
  opening: Opening<Extra>,
  work: (change: Change & Extra) => Promise<Result>,
): Promise<Result> {
  const effects: (() => void)[] = [];
  const result = await db().$transaction(
    async (tx) => {
      const projectId =
        typeof opening.projectId === "string" ? opening.projectId : await opening.projectId(tx);
      // NO KEY, so that it doesn't block foreign-key checks on the project's row.
      const [locked] = await tx.$queryRaw<Project[]>`
        SELECT * FROM "Project" WHERE id = ${projectId}::uuid FOR NO KEY UPDATE`;
      const extra = await opening.authorise(tx);
      const project = found(locked);
      if (project.approvedAt && !opening.evenIfApproved) {
        throw new UserError(
          "conflict",
          "This project is approved, so it is read-only. Reopen it to make changes.",
        );
      }

      const drafts: Draft[] = [];
      const change: Change & Extra = {
        ...extra,
        tx,
        project,
        at: new Date(),
        record: (action, payload, sealed, actor = extra.actor) =>
          drafts.push({ actor, action, payload, sealed }),
        afterCommit: (effect) => effects.push(effect),
      };
      const outcome = await work(change);

      if (drafts.some(({ action }) => EVENTS[action].changesInputs)) {
        await tx.project.update({ where: { id: projectId }, data: { revision: { increment: 1 } } });
        await lapsePendingRequest(change);
      }
      if (drafts.length > 0) {
        await appendEntries(tx, project, change.at, drafts);
        effects.push(() => announce(rooms.project(projectId)));
      }
      if (drafts.some(({ action }) => RENAMINGS.has(action)))
        effects.push(() => announce(rooms.panel(projectId)));
      return outcome;
    },
    { maxWait: 30_000, timeout: 120_000 },
  );
  effects.forEach((effect) => effect());
  return result;
}

export function actorOf(account: Account): Actor {
  return { kind: "account", id: account.id, name: account.name };
}

/** For a change that any account may make, since the project is not there before it. */
export const asAccount = (caller: Caller) => async (tx: Transaction) => {
  const account = await requireAccount(tx, caller);
  return { account, actor: actorOf(account) };
};

export function seatActor(seat: Member): Actor {
  return { kind: "designer", id: seat.id, name: seat.name };
}

export function changeProject<Result>(
  caller: Caller,
  projectId: string,
  allowed: Allowed,
  work: (change: Change & Access) => Promise<Result>,
  { evenIfApproved = false } = {},
): Promise<Result> {
  async function authorise(tx: Transaction) {
    const access = await requireRole(tx, caller, projectId, allowed);
    return { ...access, actor: actorOf(access.account) };
  }
  return runChange<Access, Result>({ projectId, authorise, evenIfApproved }, work);
}

/** For what the server does by itself: closing at a deadline, noting a mail. */
export function changeAsSystem<Result>(
  projectId: string,
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  return runChange(
    { projectId, authorise: () => Promise.resolve({ actor: SYSTEM }), evenIfApproved: true },
    work,
  );
}

export function changeSeat<Result>(
  caller: Caller,
  work: (change: Change & { seat: Member }) => Promise<Result>,
): Promise<Result> {
  return runChange<{ seat: Member }, Result>(
    {
      projectId: async (tx) => (await requireSeat(tx, caller)).projectId,
      async authorise(tx) {
        const seat = await requireSeat(tx, caller);
        return { seat, actor: seatActor(seat) };
      },
      // An approved project has no open round, and "the round is closed" is the answer that a designer needs.
      evenIfApproved: true,
    },
    work,
  );
}

export type Differences<Fields> = { [Key in keyof Fields]?: { from: Fields[Key]; to: Fields[Key] } };

/** The fields that an edit changes, as the audit trail records them; null if it changes none. */
export function differences<Fields extends object>(
  before: NoInfer<Fields>,
  after: Fields,
): Differences<Fields> | null {
  const changed: Differences<Fields> = {};
  for (const key of Object.keys(after) as (keyof Fields)[]) {
    if (before[key] !== after[key]) changed[key] = { from: before[key], to: after[key] };
  }
  return Object.keys(changed).length > 0 ? changed : null;
}
