import { holderOf } from "@/app/_server/caller";
import { load } from "@/app/_server/load";
import { ResetForm } from "@/components/account/sign-in-forms";
import { ButtonLink } from "@/components/ui/button";
import { Doorway } from "@/components/ui/doorway";
import { attempt } from "@/lib/platform/attempt";
import { viewAccount } from "@/lib/workflow/accounts/view-account";
import { viewResetLink } from "@/lib/workflow/accounts/view-reset-link";

export const metadata = { title: "Choose a password" };

export default async function ResetPage({ params }: { params: Promise<{ token: string }> }) {
  const { token } = await params;
  const outcome = await attempt(() => viewResetLink(holderOf(token), {}));
  if (!outcome.ok) {
    const { passwords } = await load(viewAccount, {});
    return (
      <Doorway title="This link doesn't work" lead={outcome.message}>
        {passwords ? (
          <ButtonLink href="/reset">Get a new link</ButtonLink>
        ) : (
          <ButtonLink href="/sign-in">Sign in</ButtonLink>
        )}
      </Doorway>
    );
  }
  return (
    <Doorway title="Choose a password" lead="Setting it signs you out everywhere else.">
      <ResetForm token={token} email={outcome.value.email} />
    </Doorway>
  );
}
