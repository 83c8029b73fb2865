import pg from "pg";
import { columnsOf, type Table } from "./catalogue";
import { PART, type Part, type Row } from "./format";

const quoted = pg.escapeIdentifier;

/** Within a snapshot. The rows' places and sizes come first, so that large rows can be fetched few at a time. */
export async function* readTable(client: pg.ClientBase, { name, columns }: Table): AsyncGenerator<Part> {
  const section = { section: "table" as const, name, columns: columns.map(({ name }) => name) };
  yield { section, rows: [] };

  // Postgres knows the length of text and bytes without reading them.
  const sizes = columns.map(
    ({ name, type }) => `coalesce(octet_length(${quoted(name)}${type === "bytea" ? "" : "::text"}), 0)`,
  );
  const text = `SELECT ${section.columns.map((name) => `${quoted(name)}::text`).join(", ")}
                FROM ONLY ${quoted(name)} WHERE ctid = ANY ($1::tid[])`;
  await client.query(
    `DECLARE places CURSOR FOR SELECT ctid, ${sizes.join(" + ")} AS size FROM ONLY ${quoted(name)}`,
  );
  for (;;) {
    const { rows: places } = await client.query<Place>(`FETCH ${PART.rows} FROM places`);
    if (places.length === 0) break;
    for (const group of bySize(places)) {
      const { rows } = await client.query<Row>({ text, values: [group], rowMode: "array" });
      yield { section, rows };
    }
  }
  await client.query("CLOSE places");
}

interface Place {
  ctid: string;
  size: number;
}

function* bySize(places: Place[]): Generator<string[]> {
  let [group, bytes]: [string[], number] = [[], 0];
  for (const { ctid, size } of places) {
    if (bytes > PART.bytes) {
      yield group;
      [group, bytes] = [[], 0];
    }
    group.push(ctid);
    bytes += size;
  }
  yield group;
}

/** `names` are the backup's columns. The SQL is made only of the database's own names and types. */
export async function insertRows(
  client: pg.ClientBase,
  table: Table,
  names: string[],
  rows: Row[],
): Promise<void> {
  const columns = names.map((name) => {
    const column = table.columns.find((column) => column.name === name);
    if (!column) throw new Error(`no migration makes the column ${name} of ${table.name}`);
    return column;
  });
  const list = (item: (column: Table["columns"][number], at: number) => string) =>
    columns.map(item).join(", ");
  await client.query(
    `INSERT INTO ${quoted(table.name)} (${list(({ name }) => quoted(name))}) OVERRIDING SYSTEM VALUE
     SELECT ${list(({ name, type }) => `${quoted(name)}::${type}`)}
     FROM unnest(${list((_, at) => `$${at + 1}::text[]`)}) AS given (${list(({ name }) => quoted(name))})`,
    columnsOf(rows, columns.length),
  );
}
