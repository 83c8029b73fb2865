import { invalidAt } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import type { Choices } from "./tables/choices";
import type { TablesView } from "./tables/view-tables";

/** A file, or pasted text as UTF-8 bytes. The name is for messages only: the form is told from the bytes. */
export interface Source {
  name: string;
  bytes: Uint8Array;
  /** The roles and answers that a person gave for its tables. */
  choices?: Choices;
  /** On the command line, what this file's options start with, so that a message can name one. */
  flag?: string;
  /** The one sheet of a workbook to read. */
  sheet?: string;
  /** The part of each sheet to read: cells as "B3:U14", rows or lines as "5:40", columns as "B:U". */
  range?: string;
  /** Of a text without a byte-order mark, such as "gbk" or "windows-1250". Otherwise it is guessed. */
  encoding?: string;
  /** For a preview. The reader notes here what it finds, which can then be shown even if it refuses the file. */
  seen?: Seen;
}

export interface Seen {
  /** A workbook's visible sheets in order, and none for text. */
  sheets: string[];
  view: TablesView | null;
}

export function checkFileSize(name: string, bytes: number): void {
  if (bytes > LIMITS.bytes)
    throw invalidAt(name, `it is larger than ${LIMITS.bytes / 2 ** 20} MB, which is the limit.`);
}

/** Nobody reads a thousand warnings, and a page shouldn't have to carry them. */
export function capWarnings(warnings: string[], most = 30): string[] {
  if (warnings.length <= most) return warnings;
  return [...warnings.slice(0, most - 1), `There are ${warnings.length - most + 1} more warnings.`];
}
