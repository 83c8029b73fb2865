import type pg from "pg";

export interface Table {
  name: string;
  /** Those that a row supplies, so not the generated ones. */
  columns: { name: string; type: string }[];
}

/** SQL that says that the object with this oid wasn't made by an extension. */
export const noExtensionHas = (oid: string) =>
  `NOT EXISTS (SELECT FROM pg_depend WHERE objid = ${oid} AND deptype = 'e')`;

export const OUR_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";

/** Asked of Postgres, so that a table added later is never forgotten. The history of migrations is kept apart. */
export async function findTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name,
           json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND ${noExtensionHas("pg_class.oid")} AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

/** Whatever the server's defaults, values are written and read exactly, and long work isn't cut off. */
export async function prepareSession(client: pg.ClientBase): Promise<void> {
  await client.query(`
    SET extra_float_digits = 3; SET bytea_output = hex; SET IntervalStyle = postgres; SET row_security = off;
    SELECT set_config(name, '0', false) FROM pg_settings
    WHERE name IN ('statement_timeout', 'transaction_timeout', 'idle_in_transaction_session_timeout', 'idle_session_timeout')`);
}

/** Rows as the list of their columns, which is how `unnest` takes them. */
export function columnsOf<Value>(rows: Value[][], count: number): (Value | undefined)[][] {
  return Array.from({ length: count }, (_, at) => rows.map((row) => row[at]));
}
