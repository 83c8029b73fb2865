export type ProblemCode =
  /** The input is wrong; the message names the cause and the place. */
  | "invalid"
  /** The input is fine, but the project's state doesn't allow it now. */
  | "conflict"
  | "signed-out"
  | "forbidden"
  | "not-found"
  /** Too many tries; the message says how long to wait. */
  | "limited";

/** A failure that a person can act on. Its message is shown as it is; any other error is a fault of ours. */
export class Problem extends Error {
  override readonly name = "Problem";

  constructor(
    readonly code: ProblemCode,
    message: string,
    /** The form field or option at fault, if there is one. */
    readonly field?: string,
  ) {
    super(message);
  }
}

export interface Failure {
  ok: false;
  /** A "fault" is ours. */
  code: ProblemCode | "fault";
  message: string;
  field?: string;
}

/** How a result crosses the wire, where an exception can't. */
export type Outcome<Value> = { ok: true; value: Value } | Failure;

/** Whether the same request is worth sending again later. */
export function mayPass({ code }: Failure): boolean {
  return code === "fault" || code === "limited";
}
