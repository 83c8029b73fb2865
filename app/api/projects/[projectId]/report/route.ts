import { currentCaller } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { renderReport } from "@/lib/workflow/reports/render-report";

export async function GET(_: Request, { params }: { params: Promise<{ projectId: string }> }) {
  const [caller, input] = [await currentCaller(), await params];
  const response = fileResponse(await attempt(() => renderReport(caller, input)));
  // A kept copy would go on saying "Approved" after the project is reopened.
  response.headers.set("Cache-Control", "no-store");
  return response;
}
