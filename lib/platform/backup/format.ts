import { z } from "zod";

/*
 * A backup is gzipped lines of JSON: the header, then sections, then the end. A section is a line that names it,
 * and its rows. Each value is Postgres's text for it, which every version of Postgres reads.
 */

export const FORMAT = "layout-jury-backup";
export const VERSION = 1;

export const header = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  release: z.string(),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })).min(1),
  secret: z.string().min(1),
});

export const section = z.discriminatedUnion("section", [
  z.object({ section: z.literal("table"), name: z.string(), columns: z.array(z.string()) }),
  /** Rows of a name and a last value. */
  z.object({ section: z.literal("sequences") }),
  /** Rows as `queue.ts` reads them. */
  z.object({ section: z.literal("queue") }),
]);

export const row = z.array(z.string().nullable());

/** The hash is of every byte before this line, uncompressed. */
export const end = z.object({ sha256: z.string() });

export type Header = z.infer<typeof header>;
export type Section = z.infer<typeof section>;
export type Row = z.infer<typeof row>;

/** Some rows of a section. A section with no rows still has one part. */
export interface Part {
  section: Section;
  rows: Row[];
}

/** What bounds the memory of a backup and of a restore. A part takes one row of any size. */
export const PART = { bytes: 4_000_000, rows: 2000 };
