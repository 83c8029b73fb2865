import { ChevronLeft, ChevronRight } from "lucide-react";
import { load } from "@/app/_server/load";
import { ConfirmedNotice } from "@/components/account/confirmed";
import { CardRow } from "@/components/account/row";
import { AccountList, AddAccountButton, PurgeButton } from "@/components/administration/forms";
import { ActList, PurgeList } from "@/components/administration/records";
import { UpkeepList } from "@/components/administration/upkeep";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/section";
import { Time } from "@/components/ui/time";
import { duration } from "@/lib/common/wording";
import { viewAdministration } from "@/lib/workflow/administration/view-administration";
import type { ResultOf } from "@/lib/workflow/core/use-case";

export const metadata = { title: "Administration" };

export default async function AdministrationPage({
  searchParams,
}: {
  searchParams: Promise<{ before?: string }>;
}) {
  const before = Number((await searchParams).before) || undefined;
  const { accounts, canMail, signIn, projects, purges, acts, upkeep } = await load(viewAdministration, {
    before,
  });
  const oldest = acts.at(-1)?.number ?? 1;
  return (
    <main className="mx-auto max-w-4xl space-y-10 px-4 py-8">
      <div className="space-y-4">
        <h1 className="text-2xl font-semibold tracking-tight">Administration</h1>
        <ConfirmedNotice purpose="administration" />
      </div>

      <Section title="Mail and backups">
        <UpkeepList {...upkeep} />
      </Section>

      <Section
        title="Accounts"
        lead={`Leads and managers have accounts. Designers need none. ${rulesOf(signIn)}`}
        actions={<AddAccountButton {...signIn} />}
      >
        <AccountList {...{ accounts, canMail, signIn }} />
      </Section>

      <Section
        title="Projects"
        lead="You see their names. To see more, you must be invited like anyone else."
      >
        {projects.length === 0 ? (
          <p className="card p-4 text-sm text-muted">There are no projects.</p>
        ) : (
          <ul aria-label="Projects" className="card divide-y">
            {projects.map((project) => (
              <CardRow
                key={project.id}
                title={project.name}
                about={
                  <>
                    Made <Time at={project.createdAt} />
                  </>
                }
              >
                <PurgeButton {...project} />
              </CardRow>
            ))}
          </ul>
        )}
      </Section>

      {purges.length > 0 && (
        <Section title="Purged projects" lead="This record is permanent.">
          <PurgeList purges={purges} />
        </Section>
      )}

      {(acts.length > 0 || before) && (
        <Section
          title="What administrators did to accounts"
          lead="This record is permanent. Each person sees the entries about their own account."
          actions={
            <>
              {before && (
                <ButtonLink href="/administration" tone="quiet" scroll={false}>
                  <ChevronLeft /> Newest
                </ButtonLink>
              )}
              {oldest > 1 && (
                <ButtonLink href={`?before=${oldest}`} tone="quiet" scroll={false}>
                  Older <ChevronRight />
                </ButtonLink>
              )}
            </>
          }
        >
          <ActList acts={acts} />
        </Section>
      )}
    </main>
  );
}

function rulesOf({
  passwords,
  requiresSecondFactor,
  idleMinutes,
}: ResultOf<typeof viewAdministration>["signIn"]) {
  const rule = passwords
    ? `a password ${requiresSecondFactor ? "needs a" : "needs no"} second factor`
    : "passwords are off";
  return `By the server's settings, ${rule}, and a session ends after ${duration(idleMinutes)} without use.`;
}
