import { currentCaller } from "@/app/_server/caller";
import { jsonResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { countProgress } from "@/lib/workflow/rounds/count-progress";

export async function GET(
  _: Request,
  { params }: { params: Promise<{ projectId: string; roundId: string }> },
) {
  const [caller, input] = [await currentCaller(), await params];
  return jsonResponse(await attempt(() => countProgress(caller, input)));
}
