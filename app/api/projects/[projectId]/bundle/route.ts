import { currentCaller } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { exportBundle } from "@/lib/workflow/proof/export-bundle";

export async function GET(_: Request, { params }: { params: Promise<{ projectId: string }> }) {
  const [caller, input] = [await currentCaller(), await params];
  const response = fileResponse(await attempt(() => exportBundle(caller, input)));
  // It changes with the project.
  response.headers.set("Cache-Control", "no-store");
  return response;
}
