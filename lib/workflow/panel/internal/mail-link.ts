import { decryptToken } from "@/lib/platform/auth/tokens";
import { db } from "@/lib/platform/database/client";
import { sendMail } from "@/lib/platform/mail";
import { announce, rooms } from "@/lib/platform/sockets/news";
import { SYSTEM } from "../../audit/internal/chain";
import { personOf } from "../../audit/internal/panel-events";
import { runChange } from "../../internal/change";
import { linkLetter } from "./link-letter";
import { linkUrl, type MailLinkJob } from "./links";

/** A job: throwing makes the runner try again later. */
export async function mailLink({ linkId, encryptedToken, invitedBy }: MailLinkJob): Promise<void> {
  const link = await db().link.findFirst({
    where: { id: linkId, revokedAt: null, mailedAt: null },
    include: { member: { include: { project: true } } },
  });
  if (!link?.member.email) return;
  const { member, expiresAt } = link;
  const { project } = member;
  const email = link.member.email;
  const roundIsOpen = (await db().round.count({ where: { projectId: project.id, closedAt: null } })) > 0;

  try {
    const url = linkUrl(decryptToken(encryptedToken));
    await sendMail({
      to: { name: member.name, address: email },
      ...linkLetter({ member, project: project.name, invitedBy, roundIsOpen, url, expiresAt }),
    });
  } catch (error) {
    const mailError = (error instanceof Error ? error.message : String(error)).slice(0, 300);
    await db().link.update({ where: { id: linkId }, data: { mailError } });
    announce(rooms.project(project.id));
    throw error;
  }

  const authorise = () => Promise.resolve({ actor: SYSTEM });
  await runChange({ projectId: project.id, authorise, evenIfApproved: true }, async ({ tx, at, record }) => {
    await tx.link.update({ where: { id: linkId }, data: { mailedAt: at, mailError: null } });
    record("link.mailed", { ...personOf(member), linkId, email });
  });
}
