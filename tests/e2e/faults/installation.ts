import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrate } from "@/lib/platform/database/migrate";
import { readPostmaster } from "@/lib/platform/postgres/address";
import { startPostgres } from "@/lib/platform/postgres/start-postgres";
import { startApp } from "../../support/app-process";
import { SECRET, shareSettings } from "../../support/large-project";
import { MIGRATIONS, query } from "../../support/postgres";
import { startBalancer } from "../../support/servers/balancer";
import { startMailServer } from "../../support/servers/mail-server";

/** Two real instances on one Postgres, with a balancer and a mail server, and the ways to break each. */
export async function startInstallation(atEnd, headersFor) {
  const folder = await mkdtemp(join(tmpdir(), "layout-jury-faults-"));
  atEnd(() => rm(folder, { recursive: true, force: true }));
  // It starts Postgres again after a crash, as a service manager would.
  const postgres = await startPostgres(join(folder, "postgres"));
  atEnd(postgres.stop);
  await migrate(postgres.url, MIGRATIONS);

  let smtp = await startMailServer();
  atEnd(() => smtp.stop());
  const balancer = await startBalancer(headersFor);
  atEnd(balancer.stop);
  const settings = { SECRET, DATABASE_URL: postgres.url, APP_URL: balancer.url, SMTP_URL: smtp.url };
  atEnd(shareSettings(settings));

  const instances = [];
  const portOf = ({ url }) => Number(new URL(url).port);
  async function startInstance() {
    const instance = await startApp({ ...settings, LOG_LEVEL: "warn" });
    atEnd(() => instance.stop("SIGKILL"));
    instances.push(instance);
    balancer.ports.push(portOf(instance));
  }

  return {
    balancer,
    databaseUrl: postgres.url,
    /** Those that are meant to be running, oldest first. */
    instances,
    startInstance,
    get smtp() {
      return smtp;
    },

    async killOldestInstance() {
      const instance = instances.shift();
      const ended = instance.stop("SIGKILL");
      balancer.ports = instances.map(portOf);
      await ended;
    },

    /** Every process of this test's own Postgres, at once. */
    async killPostgres() {
      const { pid } = await readPostmaster(join(folder, "postgres"));
      for (const each of [{ pid }, ...(await query(postgres.url, "SELECT pid FROM pg_stat_activity"))]) {
        try {
          process.kill(each.pid, "SIGKILL");
        } catch (error) {
          if (error.code !== "ESRCH") throw error;
        }
      }
    },

    restartMailServer: async () => (smtp = await startMailServer({ port: smtp.port, mails: smtp.mails })),
  };
}
