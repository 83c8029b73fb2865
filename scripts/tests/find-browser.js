import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";

// The headless shell first: it draws no window of its own, and so opens pages several times faster.
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

// Left alone, Chromium calls home at every start.
const args = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Playwright's launch options for this machine. Without any browser, Playwright looks for one of its own. */
export function findBrowser() {
  const setting = process.env.CHROMIUM_PATH;
  const installed = setting === "packaged" ? undefined : setting || usualPlaces().find(existsSync);
  return { args, ...(installed ? { executablePath: installed } : packagedBrowser()) };
}

function usualPlaces() {
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32 } = process.env;
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA]
      .filter(Boolean)
      .flatMap((folder) => WINDOWS_APPS.map((app) => join(folder, app))),
  ];
}

/** A Chromium from an npm package, with the libraries and the font that a bare Linux lacks. */
function packagedBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") return {};
  const archives = join(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../../bin");
  // Inside the package, so that a new version of it unpacks anew.
  const folder = join(archives, "unpacked");
  if (!existsSync(folder)) unpack(archives, folder);
  return {
    executablePath: join(folder, "chromium"),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, "lib"), FONTCONFIG_PATH: folder },
  };
}

/** The package's own way unpacks to the shared temporary folder, and leaves the libraries out. */
function unpack(archives, folder) {
  const read = (name) => brotliDecompressSync(readFileSync(join(archives, name)));
  const draft = mkdtempSync(`${folder}.`);
  writeFileSync(join(draft, "chromium"), read("chromium.br"), { mode: 0o755 });
  for (const name of ["swiftshader.tar.br", "al2023.tar.br", "fonts.tar.br"]) {
    execFileSync("tar", ["-xf", "-", "--no-same-owner", "-C", draft], { input: read(name) });
  }
  const fonts = `<dir>${join(folder, "fonts")}</dir><cachedir>${join(folder, "font-cache")}</cachedir>`;
  writeFileSync(join(draft, "fonts.conf"), `<fontconfig>${fonts}</fontconfig>`);
  // Another run may have finished first.
  if (existsSync(folder)) rmSync(draft, { recursive: true });
  else renameSync(draft, folder);
}
