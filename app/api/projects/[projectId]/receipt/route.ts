import { currentCaller } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { issueReceipt } from "@/lib/workflow/proof/issue-receipt";

export async function GET(_: Request, { params }: { params: Promise<{ projectId: string }> }) {
  const [caller, input] = [await currentCaller(), await params];
  return fileResponse(await attempt(() => issueReceipt(caller, input)));
}
