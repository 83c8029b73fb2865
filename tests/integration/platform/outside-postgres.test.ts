import { X509Certificate } from "node:crypto";
import { writeFileSync } from "node:fs";
import tls from "node:tls";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { GET as health } from "@/app/api/health/route";
import { closeDatabase, db, pool, ratingPool } from "@/lib/platform/database/client";
import { withConnection } from "@/lib/platform/database/connect-checked";
import { lockMigrations, migrate } from "@/lib/platform/database/migrate";
import { trustExtraAuthorities } from "@/lib/platform/http/authorities";
import { MIGRATIONS, query } from "../../support/postgres";
import { privateCertificate } from "../../support/servers/company-proxy";
import { withPooler, withTls } from "../../support/servers/database-fronts";
import { newAccount } from "../../support/world";
import { plainDatabase, scratch } from "../backup/installs";

const { DATABASE_URL } = process.env;
const NAME = new URL(DATABASE_URL).pathname.slice(1);
const reach = (url) => withConnection(url, async () => "reached");

afterEach(async () => {
  await closeDatabase();
  vi.unstubAllEnvs();
  await query(DATABASE_URL, `SET transaction_read_only = off; ALTER DATABASE ${NAME} RESET ALL`);
});

describe("a certificate from a private authority", () => {
  const certificate = privateCertificate();
  const verified = async () => `${await withTls(DATABASE_URL, certificate)}?sslmode=verify-full`;
  const saved = (contents, file = scratch()) => (writeFileSync(file, contents), file);

  test("is refused with advice that works, and only for the name that it was given to", async () => {
    const url = await verified();
    await expect(reach(url)).rejects.toThrow(/self-signed.*add &sslrootcert=/);
    const advised = `${url}&sslrootcert=${saved(certificate.cert)}`;
    expect(await reach(advised)).toBe("reached");
    await expect(reach(`${url}&sslrootcert=/absent.pem`)).rejects.toThrow(/^Can't connect.*absent\.pem/);

    const stranger = privateCertificate("db.example.com");
    const elsewhere = `${await withTls(DATABASE_URL, stranger)}?sslmode=verify-full`;
    await expect(reach(`${elsewhere}&sslrootcert=${saved(stranger.cert)}`)).rejects.toThrow("does not match");
  });

  test.each([
    ["a bundle", (pem) => `Root\r\n${tls.rootCertificates[0]}\r\n${pem.replaceAll("\n", "\r\n")}`],
    ["Windows's export", (pem) => new X509Certificate(pem).raw],
  ])("is trusted through a NODE_EXTRA_CA_CERTS that was set after Node began: %s", async (_, form) => {
    const [{ createSecureContext }, usual] = [tls, tls.getCACertificates?.()];
    onTestFinished(() => void Object.assign(tls, { createSecureContext }).setDefaultCACertificates?.(usual));

    expect(trustExtraAuthorities(scratch())).toMatch(/can't be read/);
    expect(trustExtraAuthorities(saved("Not a certificate"))).toMatch(/holds no sound certificate/);
    await expect(reach(await verified())).rejects.toThrow("self-signed");
    expect(trustExtraAuthorities(saved(form(certificate.cert)))).toBeNull();
    expect(await reach(await verified())).toBe("reached");
  });
});

describe("a schema named after the user", () => {
  test("takes the tables, and the app works in it without a right to `public`", async () => {
    const url = await plainDatabase();
    await query(url, "CREATE SCHEMA AUTHORIZATION CURRENT_USER; DROP SCHEMA public");
    await migrate(url, MIGRATIONS);
    vi.stubEnv("DATABASE_URL", url);

    await newAccount("Lead");
    expect(await query(url, `SELECT FROM ${new URL(url).username}."Account"`)).toHaveLength(1);
  });

  test("that comes later doesn't hide the tables", async () => {
    await db().setupLink.create({ data: { tokenHash: "kept", expiresAt: new Date() } });
    await closeDatabase();
    await query(DATABASE_URL, "CREATE SCHEMA AUTHORIZATION CURRENT_USER");
    onTestFinished(() => query(DATABASE_URL, `DROP SCHEMA ${new URL(DATABASE_URL).username} CASCADE`));

    expect(await migrate(DATABASE_URL, MIGRATIONS)).toEqual([]);
    expect(await db().setupLink.count()).toBe(1);
  });
});

describe("a pooler", () => {
  test.each([{ size: 1 }, { size: 3 }, { size: 2, roundRobin: true }, { size: 3, roundRobin: true }])(
    "in transaction mode is refused before any lock is taken: %j",
    async (options) => {
      const url = await withPooler(DATABASE_URL, { mode: "transaction", ...options });
      await expect(migrate(url, MIGRATIONS)).rejects.toThrow(/transaction mode.*use session mode/);
      await withConnection(DATABASE_URL, (client) => lockMigrations(client));
    },
  );

  test("in session mode is taken", async () => {
    expect(await reach(await withPooler(DATABASE_URL, { mode: "session" }))).toBe("reached");
  });

  test("that has kept the lock is waited for only so long, and the advice frees it", async () => {
    await lockMigrations(await pool().connect());
    await withConnection(DATABASE_URL, async (client) => {
      const { message } = await lockMigrations(client, { seconds: 0.02 }).catch((error) => error);
      await client.query(message.split("Free it with: ")[1]);
      await lockMigrations(client);
      expect((await client.query("SHOW lock_timeout")).rows).toEqual([{ lock_timeout: "0" }]);
    });
  });
});

test.each([
  ["off", "on"],
  ["remote_apply", "remote_apply"],
])("where the server's synchronous_commit is %s, ours is %s", async (theirs, ours) => {
  await query(DATABASE_URL, `ALTER DATABASE ${NAME} SET synchronous_commit = ${theirs}`);
  for (const connections of [pool(), ratingPool()])
    expect((await connections.query("SHOW synchronous_commit")).rows).toEqual([{ synchronous_commit: ours }]);
});

describe("health says that the app is unavailable", () => {
  test("when Postgres can't extend a file", async () => {
    expect(await (await health()).json()).toEqual({ status: "ready" });
    // Else the next check would find room in the pages of this one.
    expect((await pool().query("SELECT pg_relation_size('room')::int AS size")).rows).toEqual([{ size: 0 }]);
    await pool().query(`
      CREATE FUNCTION pg_temp.refuse() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE disk_full USING MESSAGE = 'could not extend file: No space left on device'; END $$;
      CREATE TRIGGER full_disk BEFORE INSERT ON room EXECUTE FUNCTION pg_temp.refuse()`);
    expect(await (await health()).json()).toEqual({ status: "unavailable" });
  });

  test("when the database has been made read-only, as hosted ones are when they fill up", async () => {
    await query(DATABASE_URL, `ALTER DATABASE ${NAME} SET default_transaction_read_only = on`);
    expect((await health()).status).toBe(503);
  });
});
