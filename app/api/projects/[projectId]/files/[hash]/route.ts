import { currentCaller } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { fetchFile } from "@/lib/workflow/files/fetch-file";

export async function GET(_: Request, { params }: { params: Promise<{ projectId: string; hash: string }> }) {
  const [caller, input] = [await currentCaller(), await params];
  return fileResponse(await attempt(() => fetchFile(caller, input)));
}
