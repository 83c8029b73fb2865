import type { Source } from "@/lib/formats/source";
import { sha256 } from "@/lib/platform/hash";
import type { FileRecord } from "../audit/internal/event";

export function fileRecord({ name, bytes }: Source): FileRecord {
  return { name, sha256: sha256(bytes) };
}
