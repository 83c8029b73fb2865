import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { InviteButton } from "@/components/panel/invite-button";
import { MemberList } from "@/components/panel/member-list";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { viewPanel } from "@/lib/workflow/panel/view-panel";

export const metadata = { title: "Panel" };

const ROLES = [
  {
    role: "designer",
    title: "Designers",
    lead: "They rate the layouts through a personal link, and need no account.",
  },
  { role: "manager", title: "Managers", lead: "They approve the recommended layout, or send it back." },
  { role: "lead", title: "Leads", lead: "They set up the project, hold the rounds and recommend a layout." },
] as const;

export default async function PanelPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { members, canMail, linksAreLocal } = await load(viewPanel, { projectId });
  return (
    <>
      {canEdit && (linksAreLocal || !canMail) && (
        <Notice status={linksAreLocal ? "warn" : "info"}>
          {linksAreLocal && (
            <p>
              <strong>Invitation links work only on this computer.</strong> Before you invite colleagues,
              start Layout Jury with <code>HOST</code> and <code>APP_URL</code> set, as “Let others in” in
              docs/guides/server.md shows. Your projects stay as they are.
            </p>
          )}
          {!canMail && (
            <p>This server sends no mail, so you get each person&apos;s link to pass on yourself.</p>
          )}
        </Notice>
      )}
      {ROLES.map(({ role, title, lead }) => (
        <Section
          key={role}
          title={title}
          lead={lead}
          actions={canEdit && <InviteButton projectId={projectId} invitedAs={role} canMail={canMail} />}
        >
          <MemberList
            projectId={projectId}
            members={members.filter((member) => member.role === role)}
            empty={`No ${role}s yet.`}
            canMail={canMail}
            canEdit={canEdit}
          />
        </Section>
      ))}
    </>
  );
}
