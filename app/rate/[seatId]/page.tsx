import { currentSeat } from "@/app/_server/caller";
import { RatingPage } from "@/components/rating/rating-page";
import { Doorway } from "@/components/ui/doorway";
import { attempt } from "@/lib/platform/attempt";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";

export const metadata = { title: "Rate the layouts" };

export default async function SeatPage({ params }: { params: Promise<{ seatId: string }> }) {
  const caller = await currentSeat((await params).seatId);
  const outcome = await attempt(() => viewSheet(caller, {}));
  if (!outcome.ok) return <Doorway title="Your ratings can't be opened" lead={outcome.message} />;
  return <RatingPage initial={outcome.value} />;
}
