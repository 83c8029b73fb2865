import { parseTypedNumber } from "@/lib/formats/parse-number";
import { Problem } from "@/lib/problem";

/** Reads a number from a form. An error starts with `place`, and marks `field`. */
export function typedNumber(text: string, place: string, field?: string): number {
  try {
    if (!text.trim()) throw new Problem("invalid", "Enter a number.");
    return parseTypedNumber(text);
  } catch (error) {
    throw error instanceof Problem ? new Problem("invalid", `${place}: ${error.message}`, field) : error;
  }
}
