import { createServer } from "node:http";
import { expect, test } from "vitest";
import { startServices } from "@/lib/cli/services";
import { pool } from "@/lib/platform/database/client";
import { newsCarrier } from "@/lib/platform/sockets/news";

test("a start that can't make the first link leaves nothing running to hold up the exit", async () => {
  await pool().query(`DROP TABLE "SetupLink"`);
  await expect(startServices(createServer())).rejects.toThrow("SetupLink");
  expect(newsCarrier()).toBeUndefined();
  expect(pool().idleCount).toBe(pool().totalCount);
});
