import { load, loadProject, type ProjectPage } from "@/app/_server/load";
import { InviteButton } from "@/components/panel/invite-button";
import { MemberList } from "@/components/panel/member-list";
import { ROLES } from "@/components/panel/roles";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/section";
import { viewPanel } from "@/lib/workflow/panel/view-panel";

export const metadata = { title: "Panel" };

export default async function PanelPage({ params }: ProjectPage) {
  const { projectId } = await params;
  const { canEdit } = await loadProject(projectId);
  const { members, canMail } = await load(viewPanel, { projectId });
  return (
    <>
      {!canMail && canEdit && (
        <Notice>This server sends no mail, so you get each person&apos;s link to pass on yourself.</Notice>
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
