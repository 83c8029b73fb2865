import { config } from "@/lib/platform/config";
import type { Link } from "@/lib/platform/database/generated/client";
import { isLoopback } from "@/lib/platform/http/address";
import { canMail } from "@/lib/platform/mail";
import { readProject } from "../core/access";
import { defineUseCase, inProject } from "../core/use-case";

export const viewPanel = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead", async ({ tx, account }) => {
    const members = await tx.member.findMany({
      where: { projectId, removedAt: null },
      include: { links: { orderBy: { createdAt: "desc" } }, account: { select: { name: true } } },
      orderBy: [{ createdAt: "asc" }, { name: "asc" }],
    });
    return {
      canMail: canMail(),
      linksAreLocal: isLoopback(new URL(config().appUrl).hostname),
      members: members.map(({ id, name, email, role, weight, accountId, account: holder, links }) => ({
        id,
        // A seat keeps the name under which its ratings stand.
        name: holder && role !== "designer" ? holder.name : name,
        email,
        role,
        weight,
        isYou: accountId === account.id,
        status: accountId ? ("joined" as const) : statusOf(links),
        mailError: links[0]?.mailError ?? null,
      })),
    };
  }),
);

type Status =
  | "joined"
  | "no-link"
  | "revoked"
  | "expired"
  | "mail-failed"
  | "started"
  | "shown"
  | "mailed"
  | "mailing";

function statusOf(newestFirst: Link[]): Status {
  const [newest] = newestFirst;
  if (!newest) return "no-link";
  if (newest.revokedAt) return "revoked";
  if (newest.expiresAt <= new Date()) return "expired";
  if (newest.mailError && !newest.usedAt) return "mail-failed";
  if (newestFirst.some(({ usedAt, revokedAt }) => usedAt && !revokedAt)) return "started";
  if (newest.delivery !== "mailed") return "shown";
  return newest.mailedAt ? "mailed" : "mailing";
}
