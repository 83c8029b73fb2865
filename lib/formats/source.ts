/** A file, or pasted text as UTF-8 bytes. The name is for messages only: the form is told from the bytes. */
export interface Source {
  name: string;
  bytes: Uint8Array;
}

export type DecimalMark = "point" | "comma";
