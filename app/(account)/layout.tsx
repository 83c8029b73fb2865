import Link from "next/link";
import type { ReactNode } from "react";
import { load } from "@/app/_server/load";
import { SignOutButton } from "@/components/account/sign-out-button";
import { Logo } from "@/components/ui/logo";
import { viewAccount } from "@/lib/workflow/accounts/view-account";

export default async function AccountLayout({ children }: { children: ReactNode }) {
  const { account } = await load(viewAccount, {});
  return (
    <>
      <header className="border-b bg-surface">
        <div className="mx-auto flex h-14 max-w-6xl items-center gap-3 px-4">
          <Link href="/" className="mr-auto flex">
            <Logo />
          </Link>
          <span className="truncate text-sm text-muted max-sm:hidden">{account?.name}</span>
          <SignOutButton />
        </div>
      </header>
      {children}
    </>
  );
}
