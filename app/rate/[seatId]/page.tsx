import { headers } from "next/headers";
import { currentSeat } from "@/app/_server/caller";
import { RatingPage } from "@/components/rating/rating-page";
import { firstAnswerScript } from "@/components/rating/sync/first-answer";
import { Doorway } from "@/components/ui/doorway";
import { attempt } from "@/lib/platform/attempt";
import { viewSheet } from "@/lib/workflow/rounds/view-sheet";

export const metadata = { title: "Rate the layouts" };

export default async function SeatPage({ params }: { params: Promise<{ seatId: string }> }) {
  const caller = await currentSeat((await params).seatId);
  const outcome = await attempt(() => viewSheet(caller, {}));
  if (!outcome.ok) return <Doorway title="Your ratings can't be opened" lead={outcome.message} />;
  const nonce = /'nonce-([^']+)'/.exec((await headers()).get("content-security-policy") ?? "")?.[1];
  return (
    <>
      <RatingPage initial={outcome.value} />
      {/* A browser hides the nonce from React. */}
      <script nonce={nonce} suppressHydrationWarning>
        {firstAnswerScript()}
      </script>
    </>
  );
}
