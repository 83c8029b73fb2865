import type pg from "pg";

/** Enough for an administrator to see that it is the install they meant. */
export interface Summary {
  projects: number;
  accounts: number;
}

export async function summarise(client: pg.ClientBase): Promise<Summary> {
  const count = async (table: string) =>
    (await client.query<{ count: number }>(`SELECT count(*)::int FROM "${table}"`)).rows[0]?.count ?? 0;
  return { projects: await count("Project"), accounts: await count("Account") };
}
