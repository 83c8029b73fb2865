import { parse, serialize } from "cookie";
import { decode, encode } from "next-auth/jwt";
import { z } from "zod";
import { config } from "../config";
import { sessionCookie } from "./cookies";

/** Why someone is sent to the provider. */
export const errand = z.discriminatedUnion("to", [
  z.object({ to: z.literal("sign-in") }),
  z.object({ to: z.literal("join"), token: z.string().max(100) }),
  z.object({ to: z.literal("confirm"), purpose: z.string().max(100) }),
  z.object({ to: z.literal("connect") }),
]);

export type Errand = z.infer<typeof errand>;

const departure = z.object({ errand, from: z.string().max(300).startsWith("/") });
const trip = departure.extend({ state: z.string(), sentAt: z.number() });
const refusal = z.object({ message: z.string(), from: z.string() });

type Departure = z.infer<typeof departure>;

/** As long as next-auth keeps its own checks. */
const TRIP_SECONDS = 15 * 60;

const tripCookie = () => ({ ...sessionCookie(), name: `${sessionCookie().name}-errand` });

function seal(salt: string, token: Record<string, unknown>): Promise<string> {
  return encode({ token, salt, secret: config().secret, maxAge: TRIP_SECONDS });
}

function unseal(salt: string, token: string | undefined): Promise<unknown> {
  return decode({ token, salt, secret: config().secret }).catch(() => null);
}

/** What the page posted along with its request to leave for the provider. */
export async function readDeparture(request: Request): Promise<Departure | null> {
  try {
    const form = new URLSearchParams(await request.clone().text());
    return departure.parse(JSON.parse(form.get("departure") ?? ""));
  } catch {
    return null;
  }
}

/** A Set-Cookie header. It holds the request's `state`, so the errand can't be moved to another trip. */
export async function rememberTrip(leaving: Departure, state: string): Promise<string> {
  const { name, options } = tripCookie();
  const sealed = await seal("trip", { ...leaving, state, sentAt: Date.now() });
  return serialize(name, sealed, { ...options, maxAge: TRIP_SECONDS });
}

export async function recallTrip(request: Request) {
  const sealed = parse(request.headers.get("cookie") ?? "")[tripCookie().name];
  const { data } = trip.safeParse(await unseal("trip", sealed));
  return data && data.state === new URL(request.url).searchParams.get("state") ? data : null;
}

export function forgetTrip(): string {
  const { name, options } = tripCookie();
  return serialize(name, "", { ...options, maxAge: 0 });
}

/** Sealed, so that nobody can make a link that shows their own words on the sign-in page. */
export async function refusalUrl(message: string, from: string): Promise<string> {
  return `${config().appUrl}/sign-in?refusal=${await seal("refusal", { message, from })}`;
}

export async function readRefusal(sealed: string): Promise<{ message: string; back: string } | null> {
  const { data } = refusal.safeParse(await unseal("refusal", sealed));
  return data ? { message: data.message, back: ownUrl(data.from) } : null;
}

/** Joined as text, so that a path like `//example.com` can't name another site. */
export function ownUrl(path: string): string {
  return new URL(config().appUrl + path).href;
}
