import { attempt } from "@/lib/platform/attempt";
import { ANONYMOUS } from "@/lib/platform/auth/caller";
import { authRoutes } from "@/lib/platform/auth/next-auth";
import { signIn } from "@/lib/workflow/accounts/sign-in";
import { signOut } from "@/lib/workflow/accounts/sign-out";

function handle(request: Request, context: unknown): Promise<Response> {
  return authRoutes({
    begin: (email, password) => attempt(() => signIn(ANONYMOUS, { email, password })),
    end: (sessionId) => signOut({ kind: "session", sessionId }, {}),
  })(request, context);
}

export { handle as GET, handle as POST };
