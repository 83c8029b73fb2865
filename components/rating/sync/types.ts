import type { Outcome } from "@/lib/common/errors";
import { cellKey } from "@/lib/decision/rounds";
import type { RoundCell } from "@/lib/record/round";
import type { ResultOf } from "@/lib/workflow/core/use-case";
import type { OwnAnswer } from "@/lib/workflow/rounds";
import type { SeatMessages } from "@/lib/workflow/rounds/seat-messages";

export type { RoundCell, OwnAnswer };
export type SheetView = ResultOf<SeatMessages["view"]>;
export type SeatRound = NonNullable<SheetView["round"]>;
export type RoundStatus = ResultOf<SeatMessages["presence"]>["round"];

/** Rejects when the server can't be reached. */
export type Send = <Message extends keyof SeatMessages>(
  message: Message,
  input: Parameters<SeatMessages[Message]>[1],
) => Promise<Outcome<ResultOf<SeatMessages[Message]>>>;

export function isAnswered(answer: OwnAnswer | undefined): boolean {
  return answer !== undefined && (answer.term !== null || answer.skipped || answer.concealed);
}

export function isAsked({ followUp }: SeatRound, cell: RoundCell): boolean {
  return followUp?.some((asked) => cellKey(asked) === cellKey(cell)) ?? true;
}
