import { isAbsolute, resolve } from "node:path";
import proxyAddr from "proxy-addr";
import { UserError } from "@/lib/common/errors";

const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;
const SHORTEST_SECRET = 32;
const IDLE_MINUTES = { usual: 8 * 60, least: 5, digits: 7, of: "minutes" };
const THREAD_MEMORY_MB = { usual: 2048, least: 128, digits: 6, of: "megabytes" };

/** What the administrator asked for. `start` supplies what is null. */
export interface Settings {
  port: number;
  host: string;
  /** An absolute path. */
  dataDir: string;
  /** An origin, with no trailing slash. */
  appUrl: string;
  databaseUrl: string | null;
  secret: string | null;
  smtpUrl: string | null;
  /** It goes before the password in `smtpUrl`. */
  smtpLogin: ({ user: string | null } & ({ password: string } | SmtpOAuth)) | null;
  backupSchedule: BackupSchedule | null;
  /** age's public keys. With none, backups aren't encrypted. */
  backupKeys: string[];
  mailFrom: string;
  logLevel: (typeof LOG_LEVELS)[number];
  /** The addresses and ranges of proxies whose X-Forwarded-For is believed. */
  trustedProxies: string[];
  openId: {
    issuer: string;
    clientId: string;
    clientSecret: string;
    name: string;
    /** The first of these that holds an address gives it. */
    emailClaims: string[];
    trustsEmail: boolean;
    /** Whether it asks for credentials again on request. Null leaves that to what it says of itself. */
    reauthenticates: boolean | null;
  } | null;
  passwords: boolean;
  /** For those who sign in with a password. */
  requiresSecondFactor: boolean;
  idleMinutes: number;
}

export interface SmtpOAuth {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  scope: string;
}

export interface BackupSchedule {
  /** An absolute path. */
  folder: string;
  hour: number;
  kept: number;
}

type Environment = Record<string, string | undefined>;

/** Refuses with every complaint at once, a line each, so that mending them takes one try. */
export function readSettings(env: Environment = process.env): Settings {
  const problems: UserError[] = [];
  function check<Value>(reader: (env: Environment) => Value): Value | null {
    try {
      return reader(env);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push(error);
      return null;
    }
  }

  const port = check(() => readWholeNumber(env, "PORT", 1, 65535)) ?? 3000;
  const appUrl = check(readAppUrl) ?? new URL(`http://localhost:${port}`);
  const settings = {
    port,
    host: read(env, "HOST") ?? "127.0.0.1",
    dataDir: readDataDir(env),
    appUrl: appUrl.origin,
    databaseUrl: check(() =>
      readUrl(env, "DATABASE_URL", ["postgres", "postgresql"], "postgres://user:password@host/name"),
    ),
    secret: check(readSecret),
    smtpUrl: check(() => readUrl(env, "SMTP_URL", ["smtp", "smtps"], "smtp://user:password@host:587")),
    smtpLogin: check(readSmtpLogin),
    backupSchedule: check(readBackupSchedule),
    backupKeys: check(readBackupKeys) ?? [],
    mailFrom: check(readMailFrom) ?? `Layout Jury <layout-jury@${appUrl.hostname}>`,
    logLevel: check(readLogLevel) ?? "info",
    trustedProxies: check(readTrustedProxies) ?? [],
    openId: check(readOpenId),
    passwords: check(readPasswords) ?? true,
    requiresSecondFactor: check(() => readSwitch(env, "REQUIRE_SECOND_FACTOR")) ?? false,
    idleMinutes: check(() => readAmount(env, "SESSION_IDLE_MINUTES", IDLE_MINUTES)) ?? IDLE_MINUTES.usual,
  };
  check(readPostgresBin);
  check(readThreadMemory);
  if (problems.length === 0) return settings;
  throw new UserError("invalid", problems.map(({ message }) => message).join("\n"), problems[0]?.field);
}

export function readDataDir(env: Environment = process.env): string {
  // Else the build would go through the whole checkout, to list the files that this might name.
  return resolve(/* turbopackIgnore: true */ read(env, "DATA_DIR") ?? "data");
}

export function readLogLevel(env: Environment = process.env): Settings["logLevel"] {
  const text = read(env, "LOG_LEVEL") ?? "info";
  const level = LOG_LEVELS.find((name) => name === text.toLowerCase());
  if (!level) throw invalidSetting("LOG_LEVEL", `must be one of ${LOG_LEVELS.join(", ")}, not "${text}".`);
  return level;
}

/** A folder of Postgres's programs, or `packaged`. */
export function readPostgresBin(env: Environment = process.env): string | null {
  const text = read(env, "POSTGRES_BIN");
  if (text === null || text === "packaged" || isAbsolute(text)) return text;
  throw invalidSetting(
    "POSTGRES_BIN",
    `must be a full path, like /opt/postgres/bin, or "packaged", not "${text}".`,
  );
}

/** The megabytes of heap that one worker thread may use. */
export function readThreadMemory(env: Environment = process.env): number {
  return readAmount(env, "THREAD_MEMORY_MB", THREAD_MEMORY_MB);
}

function readAmount(
  env: Environment,
  name: string,
  { usual, least, digits, of }: typeof IDLE_MINUTES,
): number {
  const text = read(env, name) ?? String(usual);
  if (/^\d+$/.test(text) && text.length <= digits && Number(text) >= least) return Number(text);
  throw invalidSetting(name, `must be a number of ${of}, ${least} or more, not "${text}".`);
}

function readWholeNumber(env: Environment, name: string, least: number, most: number): number | null {
  const text = read(env, name);
  if (text === null) return null;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw invalidSetting(name, `must be a number from ${least} to ${most}, not "${text}".`);
}

function readAppUrl(env: Environment): URL | null {
  const example = "https://jury.example.com";
  const text = readUrl(env, "APP_URL", ["http", "https"], example);
  if (text === null) return null;
  const url = new URL(text);
  if (url.href !== `${url.origin}/`)
    throw invalidSetting("APP_URL", `must have no path or user, like ${example}.`);
  return url;
}

/** The message never repeats the value, which may hold a password. */
function readUrl(env: Environment, name: string, schemes: string[], example: string): string | null {
  const text = read(env, name);
  if (text === null) return null;
  // Postgres allows a user with no host, to name a socket in the query.
  const parses = URL.canParse(text.replace("@/", "@localhost/"));
  if (!parses || !schemes.some((scheme) => text.toLowerCase().startsWith(`${scheme}://`))) {
    throw invalidSetting(name, `must be an address like ${example}.`);
  }
  return text;
}

function readSecret(env: Environment): string | null {
  const secret = read(env, "SECRET");
  if (secret !== null && secret.length < SHORTEST_SECRET) {
    throw invalidSetting(
      "SECRET",
      `must have at least ${SHORTEST_SECRET} characters. Unset it to have one made.`,
    );
  }
  return secret;
}

function readMailFrom(env: Environment): string | null {
  const sender = read(env, "MAIL_FROM");
  if (sender !== null && !/^(?:[^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/.test(sender)) {
    throw invalidSetting("MAIL_FROM", `must look like "Layout Jury <jury@example.com>", not "${sender}".`);
  }
  return sender;
}

function readSmtpLogin(env: Environment): Settings["smtpLogin"] {
  const [user, password] = [read(env, "SMTP_USER"), read(env, "SMTP_PASSWORD")];
  const names = ["SMTP_OAUTH_TOKEN_URL", "SMTP_OAUTH_CLIENT_ID", "SMTP_OAUTH_CLIENT_SECRET"] as const;
  const example = "https://login.microsoftonline.com/TENANT/oauth2/v2.0/token";
  const tokenUrl = readUrl(env, names[0], ["https"], example);
  const [clientId, clientSecret] = [read(env, names[1]), read(env, names[2])];
  if (tokenUrl && clientId && clientSecret) {
    const scope = read(env, "SMTP_OAUTH_SCOPE") ?? "https://outlook.office365.com/.default";
    return { user, tokenUrl, clientId, clientSecret, scope };
  }
  const lacking = names.filter((name) => !read(env, name));
  if (lacking.length < names.length)
    throw invalidSetting(lacking.join(" and "), "must be set with the other SMTP_OAUTH settings.");
  return password === null ? null : { user, password };
}

function readBackupSchedule(env: Environment): BackupSchedule | null {
  const folder = read(env, "BACKUP_DIR");
  if (folder === null) return null;
  const hour = readWholeNumber(env, "BACKUP_HOUR", 0, 23) ?? 2;
  return { folder: resolve(folder), hour, kept: readWholeNumber(env, "BACKUP_KEEP", 1, 9999) ?? 14 };
}

/** The message never repeats the value, which may be the secret key by mistake. */
function readBackupKeys(env: Environment): string[] {
  const keys = read(env, "BACKUP_PUBLIC_KEY")?.match(/[^\s,]+/g) ?? [];
  if (keys.every((key) => /^age1[a-z\d]{58,}$/.test(key))) return keys;
  throw invalidSetting(
    "BACKUP_PUBLIC_KEY",
    "must be what `backup-key` printed: age1, and 58 more characters.",
  );
}

function readTrustedProxies(env: Environment): string[] {
  const proxies = read(env, "TRUST_PROXY")?.match(/[^\s,]+/g) ?? [];
  try {
    // Elsewhere a number counts proxies. Here it would be read as the address 0.0.0.1.
    if (proxies.some((proxy) => /^\d+$/.test(proxy))) throw new TypeError();
    proxyAddr.compile(proxies);
  } catch {
    throw invalidSetting("TRUST_PROXY", `must list addresses or ranges, like "127.0.0.1, 10.0.0.0/8".`);
  }
  return proxies;
}

function readOpenId(env: Environment): Settings["openId"] {
  const issuer = readUrl(env, "OIDC_ISSUER", ["https", "http"], "https://login.example.com");
  const [clientId, clientSecret] = [read(env, "OIDC_CLIENT_ID"), read(env, "OIDC_CLIENT_SECRET")];
  if (issuer === null && clientId === null && clientSecret === null) return null;
  if (issuer === null || clientId === null || clientSecret === null) {
    const lacking = ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"].filter(
      (name) => !read(env, name),
    );
    throw invalidSetting(lacking.join(" and "), "must be set with the other OIDC settings.");
  }
  const isGoogle = /^https:\/\/accounts\.google\.com\/?$/i.test(issuer);
  return {
    issuer,
    clientId,
    clientSecret,
    name: read(env, "OIDC_NAME") ?? "your company account",
    emailClaims: read(env, "OIDC_EMAIL_CLAIM")?.match(/[^\s,]+/g) ?? ["email"],
    trustsEmail: readSwitch(env, "OIDC_TRUST_EMAIL") ?? false,
    reauthenticates: readSwitch(env, "OIDC_REAUTHENTICATES") ?? (isGoogle ? false : null),
  };
}

function readPasswords(env: Environment): boolean | null {
  const passwords = readSwitch(env, "PASSWORDS");
  if (passwords === false && read(env, "OIDC_ISSUER") === null)
    throw invalidSetting("PASSWORDS", "can be off only with OIDC_ISSUER set, or nobody could sign in.");
  return passwords;
}

function readSwitch(env: Environment, name: string): boolean | null {
  const text = read(env, name);
  if (text === null) return null;
  if (/^(on|true|yes|1)$/i.test(text)) return true;
  if (/^(off|false|no|0)$/i.test(text)) return false;
  throw invalidSetting(name, `must be on or off, not "${text}".`);
}

/** An empty variable counts as unset, as it does in most service managers. */
function read(env: Environment, name: string): string | null {
  return env[name]?.trim() || null;
}

export function invalidSetting(name: string, complaint: string): UserError {
  return new UserError("invalid", `${name} ${complaint}`, name);
}

/** The settings of a running app, which lack nothing. */
export interface Config extends Settings {
  databaseUrl: string;
  secret: string;
}

/** Read at each call and never at import, since a build has no settings. */
export function config(): Config {
  const { databaseUrl, secret, ...settings } = readSettings();
  if (databaseUrl === null)
    throw invalidSetting("DATABASE_URL", "is not set. Run the app through `npm start`.");
  if (secret === null) throw invalidSetting("SECRET", "is not set. Run the app through `npm start`.");
  return { ...settings, databaseUrl, secret };
}

/** Puts what was made or found in the environment, where `config` sees it, in Next's bundle too. */
export function publishSettings({ dataDir, databaseUrl, secret, appUrl }: Config): void {
  Object.assign(process.env, {
    DATA_DIR: dataDir,
    DATABASE_URL: databaseUrl,
    SECRET: secret,
    APP_URL: appUrl,
    NEXTAUTH_URL: appUrl,
  });
}
