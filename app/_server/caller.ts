import { cookies, headers } from "next/headers";
import { ADDRESS_HEADER } from "@/lib/platform/auth/address";
import type { Caller } from "@/lib/platform/auth/caller";
import { seatCaller, seatCookie, sessionCaller } from "@/lib/platform/auth/cookies";

export async function currentCaller(): Promise<Caller> {
  return withAddress(await sessionCaller((await headers()).get("cookie")));
}

export async function currentSeat(seatId: string): Promise<Caller> {
  return withAddress(seatCaller((await headers()).get("cookie"), seatId));
}

export async function withAddress(caller: Caller): Promise<Caller> {
  return { ...caller, address: (await headers()).get(ADDRESS_HEADER) ?? "unknown" };
}

export function holderOf(token: unknown): Caller {
  return { kind: "link", token: String(token) };
}

/** Moves a link's token into a cookie, so that the rating page's address holds no secret. */
export async function rememberSeat({
  seatId,
  token,
  expiresAt,
}: {
  seatId: string;
  token: string;
  expiresAt: Date;
}) {
  const { name, options } = seatCookie(seatId);
  (await cookies()).set(name, token, { ...options, expires: expiresAt });
  return { seatId };
}
