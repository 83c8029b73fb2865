import { once } from "node:events";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { unlikelySettings, unreachableServers } from "@/lib/cli/start/warnings";
import { readSettings } from "@/lib/platform/config";
import { startMailServer } from "../../support/servers/mail-server";

test("with nothing set, the app is private to this machine", () => {
  expect(readSettings({ HOST: "", DATABASE_URL: " " })).toMatchObject({
    host: "127.0.0.1",
    appUrl: "http://localhost:3000",
    dataDir: resolve("data"),
    databaseUrl: null,
    smtpUrl: null,
  });
});

test("the address follows the port, unless it is given", () => {
  expect(readSettings({ PORT: "8080" }).appUrl).toBe("http://localhost:8080");
  expect(readSettings({ PORT: "8080", APP_URL: "https://Jury.example/" }).appUrl).toBe(
    "https://jury.example",
  );
});

test("a database may be named by its socket", () => {
  const url = "postgresql://jury@/jury?host=/run/postgresql";
  expect(readSettings({ DATABASE_URL: url }).databaseUrl).toBe(url);
});

test.each([
  ["PORT", "80a"],
  ["PORT", "65536"],
  ["APP_URL", "localhost:3000"],
  ["APP_URL", "https://jury.example/jury"],
  ["DATABASE_URL", "mysql://host/name"],
  ["SMTP_URL", "mail.example"],
  ["MAIL_FROM", "Layout Jury"],
  ["SMTP_OAUTH_TOKEN_URL", "http://login.example/token"],
  ["BACKUP_PUBLIC_KEY", "AGE-SECRET-KEY-1"],
  ["SECRET", "short"],
  ["THREAD_MEMORY_MB", "2G"],
  ["THREAD_MEMORY_MB", "127"],
  ["PASSWORDS", "never"],
  ["REQUIRE_SECOND_FACTOR", "required"],
  ["SESSION_IDLE_MINUTES", "8h"],
  ["SESSION_IDLE_MINUTES", "0"],
  ["LOG_LEVEL", "loud"],
  ["TRUST_PROXY", "true"],
  ["TRUST_PROXY", "1"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
});

test("passwords can't be turned off where they are the only way in", () => {
  expect(() => readSettings({ PASSWORDS: "off" })).toThrow("only with OIDC_ISSUER set");
});

test("a complaint doesn't repeat a password", () => {
  expect(() => readSettings({ SMTP_URL: "mail://me:sesame@host" })).toThrow(/^(?!.*sesame)SMTP_URL/);
});

test("every wrong setting is told at once", () => {
  expect(() => readSettings({ PORT: "x", SECRET: "short", OIDC_CLIENT_ID: "jury" })).toThrow(
    /^PORT must.*\nSECRET must.*\nOIDC_ISSUER and OIDC_CLIENT_SECRET must be set.*$/,
  );
});

test.each([
  [{}, []],
  [{ APP_URL: "https://jury.example", TRUST_PROXY: "127.0.0.1," }, []],
  [{ HOST: "0.0.0.0" }, ["Set APP_URL"]],
  [{ HOST: "0.0.0.0", APP_URL: "http://jury.example" }, ["unencrypted"]],
  [{ APP_URL: "https://jury.example" }, ["TRUST_PROXY"]],
  [{ SMTP_URL: "smtp://jury%40example.com:p%40ss%25%C3%BC@mail.example" }, []],
  [{ SMTP_URL: "smtp://jury:100%41@mail.example" }, ["SMTP_PASSWORD"]],
  [{ DATABASE_URL: "postgres://jury:50%bad@db.example/jury" }, ["PGPASSWORD"]],
])("%j warns of %j", (env, words) => {
  expect(unlikelySettings(readSettings(env))).toEqual(words.map((word) => expect.stringContaining(word)));
});

test("a mail server or a provider that doesn't answer is a warning", async () => {
  const smtp = await startMailServer();
  let status = 200;
  const provider = createServer((_, response) => response.writeHead(status).end('{"issuer":"here"}'));
  await once(provider.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void provider.close());
  const settings = readSettings({
    SMTP_URL: smtp.url,
    OIDC_ISSUER: `http://127.0.0.1:${provider.address().port}`,
    OIDC_CLIENT_ID: "jury",
    OIDC_CLIENT_SECRET: "sesame",
  });
  expect(await unreachableServers(settings)).toEqual([]);

  await smtp.stop();
  status = 404;
  expect(await unreachableServers(settings)).toEqual([
    expect.stringMatching(/ECONNREFUSED.*SMTP_URL/),
    expect.stringMatching(/404.*OIDC_ISSUER/),
  ]);
});
