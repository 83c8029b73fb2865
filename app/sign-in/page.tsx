import { redirect } from "next/navigation";
import { load } from "@/app/_server/load";
import { SignInForm } from "@/components/account/sign-in-form";
import { Doorway } from "@/components/ui/doorway";
import { viewAccount } from "@/lib/workflow/accounts/view-account";

export const metadata = { title: "Sign in" };

export default async function SignInPage({ searchParams }: { searchParams: Promise<{ project?: string }> }) {
  const { project } = await searchParams;
  const destination = project ? `/projects/${encodeURIComponent(project)}` : "/";
  const { account, isSetUp } = await load(viewAccount, {});
  if (account) redirect(destination);
  if (!isSetUp) {
    return (
      <Doorway
        title="Almost ready"
        lead="There is no account yet. Open the one-time link that the server printed in its console to make the first."
      />
    );
  }
  return (
    <Doorway title="Sign in">
      <SignInForm destination={destination} />
      <p className="text-sm text-muted">
        Asked to rate layouts? You need no account: open the link in your invitation.
      </p>
    </Doorway>
  );
}
