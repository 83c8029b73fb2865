import NextAuth from "next-auth";
import Credentials from "next-auth/providers/credentials";
import type { Outcome } from "@/lib/problem";
import { config } from "../config";
import { SESSION_SECONDS } from "./caller";
import { sessionCookie } from "./cookies";

interface Sessions {
  begin(email: string, password: string): Promise<Outcome<{ sessionId: string }>>;
  end(sessionId: string): Promise<unknown>;
}

type RouteHandler = (request: Request, context: unknown) => Promise<Response>;

/** next-auth's routes. Its token holds only the id of a session row, so a session can be ended from the server. */
export function authRoutes(sessions: Sessions): RouteHandler {
  return NextAuth({
    secret: config().secret,
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: { sessionToken: sessionCookie() },
    pages: { signIn: "/sign-in", error: "/sign-in" },
    providers: [
      Credentials({
        credentials: { email: {}, password: {} },
        async authorize(credentials) {
          const outcome = await sessions.begin(credentials?.email ?? "", credentials?.password ?? "");
          // next-auth hands a thrown error's message to the sign-in form.
          if (!outcome.ok) throw new Error(outcome.message);
          return { id: outcome.value.sessionId };
        },
      }),
    ],
    events: {
      async signOut({ token }) {
        if (token.sub) await sessions.end(token.sub);
      },
    },
  }) as RouteHandler;
}
