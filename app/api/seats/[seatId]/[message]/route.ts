import { currentSeat } from "@/app/_server/caller";
import { jsonResponse } from "@/app/_server/responses";
import { attempt } from "@/lib/platform/attempt";
import { isOwnOrigin } from "@/lib/platform/auth/origin";
import { Problem } from "@/lib/problem";
import { SEAT_MESSAGES } from "@/lib/workflow/rounds/seat-messages";

const MOST_BYTES = 1_000_000;

/** The socket's messages over plain HTTP, for networks that block WebSockets. */
export async function POST(
  request: Request,
  { params }: { params: Promise<{ seatId: string; message: string }> },
) {
  const { seatId, message } = await params;
  const caller = await currentSeat(seatId);
  const outcome = await attempt<unknown>(async () => {
    if (!isOwnOrigin(request.headers.get("origin"), request.headers.get("host"))) {
      throw new Problem("forbidden", "This request came from another site.");
    }
    const handle = new Map(Object.entries(SEAT_MESSAGES)).get(message);
    if (!handle) throw new Problem("not-found", "A seat takes no such message.");
    return handle(caller, (await readJson(request)) as never);
  });
  return jsonResponse(outcome);
}

async function readJson(request: Request): Promise<unknown> {
  let bytes = 0;
  const capped = new TransformStream<Uint8Array>({
    transform: (chunk, out) => ((bytes += chunk.length) > MOST_BYTES ? out.error() : out.enqueue(chunk)),
  });
  return new Response(request.body?.pipeThrough(capped)).json().catch(() => {
    throw new Problem("invalid", "The body must be JSON of at most 1 MB.");
  });
}
