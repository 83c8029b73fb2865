import { readFile } from "node:fs/promises";
import type { Source } from "@/lib/formats/source";
import type { PlanView } from "@/lib/layout/drawing/scene";
import type { Caller } from "@/lib/platform/auth/caller";
import type { Transaction } from "@/lib/platform/database/client";
import type { Account } from "@/lib/platform/database/generated/client";
import type { ModelName } from "@/lib/record/notes";
import { requireAccount } from "../../core/access";
import { asAccount, type Change, runChange } from "../../core/change";
import { addOwnMembership } from "../../panel";

export type NewProject = Change & { account: Account };

/** Makes a project with the caller as its lead, and fills it in the same transaction. */
export function newProject(
  caller: Caller,
  { model = "best-bet", ...data }: { name: string; description: string; model?: ModelName },
  fill?: (change: NewProject) => Promise<void>,
): Promise<{ projectId: string }> {
  async function projectId(tx: Transaction) {
    await requireAccount(tx, caller);
    return (await tx.project.create({ data })).id;
  }
  return runChange({ projectId, authorise: asAccount(caller) }, async (change) => {
    change.record("project.created", { ...data, scale: change.project.scale, model });
    await addOwnMembership(change, "lead");
    await fill?.(change);
    return { projectId: change.project.id };
  });
}

/** A project that anyone can make from the home page. */
export interface Example {
  title: string;
  /** What the home page says of it. */
  offer: string;
  picture?: () => PlanView;
  description: string;
  /** That of its paper, to rank it with at first. */
  model?: ModelName;
  fill: (change: NewProject) => Promise<void>;
}

/** The server runs in the package's own folder. */
export async function exampleFile(folder: string, name: string): Promise<Source> {
  return { name, bytes: await readFile(`examples/${folder}/${name}`) };
}
