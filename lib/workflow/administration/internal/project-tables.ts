import type { Transaction } from "@/lib/platform/database/client";

const PROJECT = '"Project"';

/** Names are quoted by Postgres, so they can stand in SQL as they are. */
interface ForeignKey {
  child: string;
  parent: string;
  columns: string;
  parentColumns: string;
  required: boolean;
}

function foreignKeys(tx: Transaction): Promise<ForeignKey[]> {
  return tx.$queryRaw`
    SELECT conrelid::regclass::text AS child, confrelid::regclass::text AS parent,
      string_agg(quote_ident(own.attname), ', ' ORDER BY pair.place) AS columns,
      string_agg(quote_ident(other.attname), ', ' ORDER BY pair.place) AS "parentColumns",
      bool_and(own.attnotnull) AS required
    FROM pg_constraint, unnest(conkey, confkey) WITH ORDINALITY AS pair (own, other, place), pg_attribute own, pg_attribute other
    WHERE contype = 'f' AND conrelid <> confrelid
      AND (own.attrelid, own.attnum) = (conrelid, pair.own) AND (other.attrelid, other.attnum) = (confrelid, pair.other)
    GROUP BY pg_constraint.oid, conrelid, confrelid
    ORDER BY 1, 2`;
}

/**
 * Every table from which required foreign keys lead to a project, with the condition that selects the rows of
 * project `$1`, in an order in which they can be deleted. It is read from the database, so no new table is forgotten.
 */
export async function projectTables(tx: Transaction): Promise<{ table: string; condition: string }[]> {
  const keys = await foreignKeys(tx);
  const conditions = new Map([[PROJECT, "id = $1::uuid"]]);
  // A map's loop also visits what is added to it, so each table is reached by its shortest path.
  for (const [table, condition] of conditions) {
    for (const { child, parent, columns, parentColumns, required } of keys) {
      if (parent === table && required && !conditions.has(child))
        conditions.set(child, `(${columns}) IN (SELECT ${parentColumns} FROM ${parent} WHERE ${condition})`);
    }
  }

  const seen = new Set<string>();
  function childrenFirst(table: string): { table: string; condition: string }[] {
    const condition = conditions.get(table);
    if (condition === undefined || seen.has(table)) return [];
    seen.add(table);
    const below = keys.flatMap(({ child, parent }) => (parent === table ? childrenFirst(child) : []));
    return [...below, { table, condition }];
  }
  return childrenFirst(PROJECT);
}
