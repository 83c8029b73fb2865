import { invalidSetting, readSettings, type Settings } from "./settings";

export { readDataDir, readLogLevel, readSettings, type Settings } from "./settings";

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
