import type pg from "pg";
import { columnsOf } from "./catalogue";
import type { Part, Row } from "./format";

/** Sequences ignore snapshots, but a later value only leaves a gap. */
export async function readSequences(client: pg.ClientBase): Promise<Part> {
  const { rows } = await client.query<Row>({
    text: `SELECT sequencename::text, last_value::text FROM pg_sequences
           WHERE schemaname = current_schema() AND last_value IS NOT NULL ORDER BY 1`,
    rowMode: "array",
  });
  return { section: { section: "sequences" }, rows };
}

export async function setSequences(client: pg.ClientBase, rows: Row[]): Promise<void> {
  await client.query(
    `SELECT setval(to_regclass(quote_ident(name)), value) FROM unnest($1::text[], $2::bigint[]) AS given (name, value)`,
    columnsOf(rows, 2),
  );
}
