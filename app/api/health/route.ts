import { attempt } from "@/lib/platform/attempt";
import { ANONYMOUS } from "@/lib/platform/auth/caller";
import { checkHealth } from "@/lib/workflow/server/check-health";

export async function GET(): Promise<Response> {
  const { ok } = await attempt(() => checkHealth(ANONYMOUS, {}));
  return Response.json({ status: ok ? "ready" : "unavailable" }, { status: ok ? 200 : 503 });
}
