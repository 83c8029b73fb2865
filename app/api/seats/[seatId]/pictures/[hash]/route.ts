import { currentSeat } from "@/app/_server/caller";
import { fileResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { fetchPicture } from "@/lib/workflow/files/fetch-picture";

export async function GET(_: Request, { params }: { params: Promise<{ seatId: string; hash: string }> }) {
  const { seatId, hash } = await params;
  const caller = await currentSeat(seatId);
  return fileResponse(await attempt(() => fetchPicture(caller, { hash })));
}
