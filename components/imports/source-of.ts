import { LIMITS } from "@/lib/formats/limits";
import { Problem } from "@/lib/problem";

/** Refuses a file that is too large before any of it is sent. */
export async function sourceOf(file: File) {
  if (file.size > LIMITS.bytes) {
    throw new Problem(
      "invalid",
      `${file.name} is larger than ${LIMITS.bytes / 2 ** 20} MB, the most that a file may have.`,
    );
  }
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
