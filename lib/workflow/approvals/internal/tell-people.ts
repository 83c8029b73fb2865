import { config } from "@/lib/platform/config";
import type { ApprovalRequest } from "@/lib/platform/database/generated/client";
import { enqueue } from "@/lib/platform/jobs";
import { canMail, type Mail } from "@/lib/platform/mail";
import type { Change } from "../../internal/change";

/** Mails a turn in a request to its deciders and the project's leads, all but the one who took it. */
export async function tellPeople(
  { tx, project, actor }: Change,
  request: ApprovalRequest,
  news: string,
  quoted = "",
): Promise<void> {
  if (!canMail()) return;
  const members = await tx.member.findMany({
    where: {
      projectId: project.id,
      removedAt: null,
      OR: [{ id: { in: request.deciderIds } }, { role: "lead", accountId: { not: null } }],
    },
  });
  const people = new Map(
    members.flatMap(({ email, name, accountId }) => (email && accountId !== actor.id ? [[email, name]] : [])),
  );
  const url = `${config().appUrl}/projects/${project.id}/approval`;
  for (const [address, name] of people) {
    const paragraphs = [
      `Hello ${name},`,
      `${news}, in the project “${project.name}”.`,
      quoted && `“${quoted}”`,
      url,
    ];
    const mail: Mail = {
      to: { name, address },
      subject: `${project.name}: ${news}`,
      text: `${paragraphs.filter(Boolean).join("\n\n")}\n`,
    };
    await enqueue(tx, "mail", { ...mail, projectId: project.id });
  }
}
