import { type Order, serve } from "@/lib/platform/threads/serve";
import { THREAD_WORK } from "@/lib/workflow/internal/thread-work";

/** The program that each worker thread runs. */
export default function work(order: Order) {
  return serve(THREAD_WORK, order);
}
