import { DownloadButton } from "./download-button";

export function SeatReceipt({ seatId }: { seatId: string }) {
  return (
    <div className="card flex flex-wrap items-center gap-x-6 gap-y-3 p-4">
      <p className="min-w-0 flex-1 basis-64 text-sm text-muted">
        With a signed receipt, anyone can check later that the record up to your submission was not changed.
        It holds none of your ratings.
      </p>
      <DownloadButton href={`/api/seats/${seatId}/receipt`}>Download my receipt</DownloadButton>
    </div>
  );
}
