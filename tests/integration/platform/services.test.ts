import { createServer } from "node:http";
import { expect, test } from "vitest";
import { startServices } from "@/lib/cli/start/services";
import { pool } from "@/lib/platform/database/client";

test("a start that can't make the first link leaves nothing running to hold up the exit", async () => {
  await pool().query(`DROP TABLE "SetupLink"`);
  await expect(startServices(createServer())).rejects.toThrow("SetupLink");
  expect(globalThis.layoutJurySockets).toBeUndefined();
  expect(pool().idleCount).toBe(pool().totalCount);
});
