"use server";

import { attempt } from "@/lib/platform/attempt";
import { createFirstAccount } from "@/lib/workflow/accounts/create-first-account";
import { acceptInvitation } from "@/lib/workflow/panel/accept-invitation";
import { openOwnSeat } from "@/lib/workflow/panel/open-own-seat";
import { startSeat } from "@/lib/workflow/panel/start-seat";
import { currentCaller, holderOf, rememberSeat } from "../_server/caller";

export async function createFirstAccountAction(
  token: string,
  input: Parameters<typeof createFirstAccount>[1],
) {
  return attempt(() => createFirstAccount(holderOf(token), input));
}

export async function acceptInvitationAction(token: string, input: Parameters<typeof acceptInvitation>[1]) {
  return attempt(() => acceptInvitation(holderOf(token), input));
}

export async function startSeatAction(token: string) {
  return attempt(async () => rememberSeat({ token, ...(await startSeat(holderOf(token), {})) }));
}

export async function openOwnSeatAction(projectId: string) {
  return attempt(async () => rememberSeat(await openOwnSeat(await currentCaller(), { projectId })));
}
