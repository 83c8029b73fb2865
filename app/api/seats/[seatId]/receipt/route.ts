import { currentSeat } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";

export async function GET(_: Request, { params }: { params: Promise<{ seatId: string }> }) {
  const caller = await currentSeat((await params).seatId);
  const response = fileResponse(await attempt(() => issueSeatReceipt(caller, {})));
  // A later submission has a receipt of its own.
  response.headers.set("Cache-Control", "no-store");
  return response;
}
