import { signIn, signOut } from "next-auth/react";
import type { Outcome } from "@/lib/problem";

/** Signs in, and loads `destination` afresh so that no signed-out page stays cached. */
export async function enter(email: string, password: string, destination: string): Promise<Outcome<void>> {
  const response = await signIn("credentials", { email, password, redirect: false });
  if (!response?.ok)
    return { ok: false, code: "invalid", message: response?.error ?? "Signing in failed. Try again." };
  location.assign(destination);
  return { ok: true, value: undefined };
}

export async function leave(): Promise<void> {
  await signOut({ redirect: false });
  location.assign("/sign-in");
}
