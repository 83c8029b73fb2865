import { currentSeat } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { issueSeatReceipt } from "@/lib/workflow/proof/issue-seat-receipt";

export async function GET(_: Request, { params }: { params: Promise<{ seatId: string }> }) {
  const caller = await currentSeat((await params).seatId);
  return fileResponse(await attempt(() => issueSeatReceipt(caller, {})));
}
