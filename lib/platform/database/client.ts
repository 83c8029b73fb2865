import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { config } from "../config";
import { createPool } from "./create-pool";
import type { Prisma } from "./generated/client";
import { PrismaClient } from "./prisma-client";

export type Transaction = Prisma.TransactionClient;

// Next's bundle and the server's each hold a copy of this module, and must share the connections.
const shared = globalThis as {
  layoutJuryPool?: pg.Pool;
  layoutJuryRatingPool?: pg.Pool;
  layoutJuryPrisma?: PrismaClient;
};

export function pool(): pg.Pool {
  return (shared.layoutJuryPool ??= createPool(config().databaseUrl));
}

/**
 * Saving finds every row by a key. Left to itself, Postgres reads a table of a few hundred seats from the top for
 * each rating, and may keep that plan when the table has grown.
 */
const BY_KEY = "SET enable_seqscan = off; SET plan_cache_mode = force_generic_plan";

/** Ratings don't queue behind pages for a connection, and find their statements ready on the one they used last. */
export function ratingPool(): pg.Pool {
  return (shared.layoutJuryRatingPool ??= createPool(config().databaseUrl, 5, BY_KEY));
}

export function db(): PrismaClient {
  return (shared.layoutJuryPrisma ??= new PrismaClient({
    adapter: adapterFor(pool()),
    // Prisma's own 2 s and 5 s would fail a burst of changes that is only queueing.
    transactionOptions: { maxWait: 15_000, timeout: 30_000 },
  }));
}

/** Prisma names a schema in every query, and left to itself takes it to be `public`. */
function adapterFor(connections: pg.Pool): PrismaPg {
  return Object.assign(new PrismaPg(connections), {
    async connect() {
      const { rows } = await connections.query<{ schema: string }>("SELECT current_schema() AS schema");
      return new PrismaPg(connections, rows[0]).connect();
    },
  });
}

/**
 * Throws unless the database can take more data. Changing a row wouldn't show it, since on a full disk that still
 * works for a while. So this fills a few new pages, which the commit gives back.
 */
export async function checkDiskRoom(): Promise<void> {
  await pool().query(`
    CREATE TEMPORARY TABLE IF NOT EXISTS room (filler int) ON COMMIT DELETE ROWS;
    INSERT INTO room SELECT generate_series(1, 2000)`);
}

export async function closeDatabase(): Promise<void> {
  const { layoutJuryPool, layoutJuryRatingPool, layoutJuryPrisma } = shared;
  delete shared.layoutJuryPool;
  delete shared.layoutJuryRatingPool;
  delete shared.layoutJuryPrisma;
  await layoutJuryPrisma?.$disconnect();
  await Promise.all([layoutJuryPool?.end(), layoutJuryRatingPool?.end()]);
}
