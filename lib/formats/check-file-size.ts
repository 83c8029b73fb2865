import { LIMITS } from "./limits";
import { invalidAt } from "./messages";

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw invalidAt(name, `it is larger than ${LIMITS.bytes / 2 ** 20} MB, which is the limit.`);
}
