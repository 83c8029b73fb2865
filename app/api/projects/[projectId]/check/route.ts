import { currentCaller } from "@/app/_server/caller";
import { jsonResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { isOwnOrigin } from "@/lib/platform/auth/origin";
import { Problem } from "@/lib/problem";
import { verifyProject } from "@/lib/workflow/proof/verify-project";

/** Not a server action, since a page's actions run one at a time and this may take minutes. */
export async function POST(request: Request, { params }: { params: Promise<{ projectId: string }> }) {
  const [caller, input] = [await currentCaller(), await params];
  const outcome = await attempt(() => {
    if (!isOwnOrigin(request.headers.get("origin"), request.headers.get("host"))) {
      throw new Problem("forbidden", "This request came from another site.");
    }
    return verifyProject(caller, input);
  });
  return jsonResponse(outcome);
}
