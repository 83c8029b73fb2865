export type ProblemCode =
  /** The input is wrong; the message names the cause and the place. */
  | "invalid"
  /** The input is fine, but the project's state doesn't allow it now. */
  | "conflict"
  | "signed-out"
  | "forbidden"
  | "not-found";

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
