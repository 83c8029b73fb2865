import { resolve } from "node:path";
import { expect, test } from "vitest";
import { readSettings } from "@/lib/platform/config";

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
  ["SECRET", "short"],
  ["LOG_LEVEL", "loud"],
])("%s=%s is refused by name", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
});

test("a complaint doesn't repeat a password", () => {
  expect(() => readSettings({ SMTP_URL: "mail://me:sesame@host" })).toThrow(/^(?!.*sesame)SMTP_URL/);
});
