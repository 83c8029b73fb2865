import type pg from "pg";
import { OUR_SCHEMA } from "./catalogue";

// Triggers refuse ratings for a closed round, and tables may refer to each other in a ring. Only a superuser can
// switch all that off at once, but the tables' owner can do it one by one.
const RULES = `
  WITH ours AS (SELECT oid, oid::regclass AS name FROM pg_class WHERE relnamespace = ${OUR_SCHEMA})
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', name, tgname) AS lift,
         format('ALTER TABLE %s ENABLE %s TRIGGER %I', name,
                CASE tgenabled WHEN 'A' THEN 'ALWAYS' WHEN 'R' THEN 'REPLICA' END, tgname) AS impose
  FROM pg_trigger JOIN ours ON ours.oid = tgrelid WHERE NOT tgisinternal AND tgenabled <> 'D'
  UNION ALL
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', name, conname),
         format('ALTER TABLE %s ADD CONSTRAINT %I %s', name, conname, pg_get_constraintdef(pg_constraint.oid))
  FROM pg_constraint JOIN ours ON ours.oid = conrelid WHERE contype = 'f' OR NOT convalidated`;

/** Within a transaction. Putting the foreign keys back checks every row against them. */
export async function withoutRules(client: pg.ClientBase, work: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ lift: string; impose: string }>(RULES);
  await client.query(rows.map(({ lift }) => lift).join(";"));
  await work();
  await client.query(rows.map(({ impose }) => impose).join(";"));
}
