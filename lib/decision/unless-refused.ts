import { Problem } from "@/lib/problem";

/** For work that may find its data unfit, where that is a finding and not a failure. Our own faults still throw. */
export function unlessRefused<Value>(work: () => Value): Value | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
