import { ArrowRight, FolderOpen } from "lucide-react";
import Link from "next/link";
import { load } from "@/app/_server/load";
import { FloorPlan } from "@/components/floor-plan/floor-plan";
import { Example, NewProjectButton } from "@/components/projects/project-forms";
import { ImportButton } from "@/components/proof/import-button";
import { ButtonLink } from "@/components/ui/button";
import { Badge } from "@/components/ui/notice";
import { EmptyState, Section } from "@/components/ui/section";
import { Time } from "@/components/ui/time";
import { BUNDLE_LIMITS } from "@/lib/record/bundle";
import { viewHome } from "@/lib/workflow/projects/view-home";

export const metadata = { title: "Projects" };

export default async function HomePage() {
  const { projects, waiting, examples } = await load(viewHome, {});
  return (
    <main className="mx-auto max-w-6xl space-y-10 px-4 py-8">
      <h1 className="sr-only">Home</h1>

      {waiting.length > 0 && (
        <Section title="Waiting for your decision">
          <ul className="space-y-3">
            {waiting.map(({ project, layout, submittedByName, submittedAt }) => (
              <li key={project.id} className="card flex flex-wrap items-center gap-4 border-accent p-4">
                <div className="min-w-0 flex-1 basis-64">
                  <p className="font-medium">{project.name}</p>
                  <p className="text-sm">Recommended: {layout}</p>
                  <p className="text-sm text-muted">
                    Sent by {submittedByName}, <Time at={submittedAt} />
                  </p>
                </div>
                <ButtonLink href={`/projects/${project.id}/approval`} tone="primary">
                  Review and decide <ArrowRight />
                </ButtonLink>
              </li>
            ))}
          </ul>
        </Section>
      )}

      {projects.length === 0 ? (
        <EmptyState
          icon={FolderOpen}
          title="No projects yet"
          text="A project holds the candidate layouts for one plant, the panel's ratings, and the decision."
        >
          <NewProjectButton />
        </EmptyState>
      ) : (
        <Section title="Projects" actions={<NewProjectButton />}>
          <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
            {projects.map(({ id, name, roles, approved, status }) => (
              <li key={id} className="min-w-0">
                <Link
                  href={`/projects/${id}`}
                  className="card flex h-full flex-col gap-1 p-4 transition hover:border-accent"
                >
                  <span className="font-medium">{name}</span>
                  <span className="mb-2 flex-1 text-sm text-muted">{status}</span>
                  <span className="flex flex-wrap gap-1.5 capitalize">
                    {approved && <Badge status="good">Approved</Badge>}
                    {roles.map((role) => (
                      <Badge key={role}>{role}</Badge>
                    ))}
                  </span>
                </Link>
              </li>
            ))}
          </ul>
        </Section>
      )}

      {/* Apart from the list, so that its dialog outlasts the arrival of a first project. */}
      <div className="-mt-6 flex flex-wrap items-center gap-2 text-sm text-muted">
        Given a bundle from another server? <ImportButton megabytes={BUNDLE_LIMITS.megabytes} />
      </div>

      <Section
        title="Try an example"
        lead="Each makes a project of your own, in which you can take every step yourself."
      >
        <ul className="grid gap-3 md:grid-cols-2">
          {examples.map(
            ({ key, picture, ...words }) =>
              picture && (
                <li key={key} className="card flex min-w-0 flex-col justify-between gap-4 p-4">
                  <FloorPlan name={words.title} {...picture} maxHeight="21rem" />
                  <Example example={key} {...words} />
                </li>
              ),
          )}
        </ul>
        <h3 className="pt-2 font-medium">Or check a method against a published case</h3>
        <ul className="card divide-y px-4">
          {examples.map(
            ({ key, picture, ...words }) =>
              !picture && (
                <li key={key} className="py-2">
                  <Example example={key} {...words} />
                </li>
              ),
          )}
        </ul>
      </Section>
    </main>
  );
}
