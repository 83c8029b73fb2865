import { Problem } from "@/lib/problem";
import { typedNumber } from "../../ui/typed-number";

export const isBlank = (text: string) => /^\s*[-–]?\s*$/.test(text);

/** A number from 0 up to `most`. The server checks that too, but can't say which cell is at fault. */
export function typedAmount(text: string, place: string, field: string, most = Infinity): number {
  const value = typedNumber(text, place, field);
  if (value >= 0 && value <= most) return value;
  const range = most === Infinity ? "can't be negative" : `must be from 0 to ${most}`;
  throw new Problem("invalid", `${place}: it ${range}.`, field);
}

/** The `invalid` of one of several tables, whose fields start with `table`. */
export function cellAtFault(invalid: string | undefined, table: string): string | undefined {
  return invalid?.startsWith(`${table}:`) ? invalid.slice(table.length + 1) : undefined;
}
