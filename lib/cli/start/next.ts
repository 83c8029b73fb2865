import { hkdfSync } from "node:crypto";
import fs from "node:fs";
import { createServer, type RequestListener, type Server } from "node:http";
import { join } from "node:path";
import next from "next";
import { loadManifest } from "next/dist/server/load-manifest.external.js";
import type { Settings } from "@/lib/platform/config";
import { guardRequests } from "@/lib/platform/http/guard-requests";
import { captureConsole } from "@/lib/platform/log";

export function nextKeys(secret: string) {
  const key = (purpose: string) =>
    Buffer.from(hkdfSync("sha256", secret, "", `layout-jury next ${purpose} 1`, 32));
  return {
    actions: key("actions").toString("base64"),
    preview: {
      previewModeId: key("preview id").toString("hex"),
      previewModeSigningKey: key("preview signing").toString("hex"),
      previewModeEncryptionKey: key("preview encryption").toString("hex"),
    },
  };
}

/** Next makes keys as it builds, so all who install one package would share them. These come from the secret. */
export function replaceNextKeys(root: string, secret: string): void {
  const { actions, preview } = nextKeys(secret);
  Object.assign(process.env, {
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: actions,
    __NEXT_PREVIEW_MODE_ID: preview.previewModeId,
    __NEXT_PREVIEW_MODE_SIGNING_KEY: preview.previewModeSigningKey,
    __NEXT_PREVIEW_MODE_ENCRYPTION_KEY: preview.previewModeEncryptionKey,
  });

  // Pages take the preview keys only from a file, in a folder that may be read-only. Next reads it once and
  // remembers it, so that one read is answered from memory.
  const { readFileSync } = fs;
  Object.assign(fs, { readFileSync: () => JSON.stringify(preview) });
  try {
    loadManifest(join(root, ".next", "server", "preview-props.json"));
  } finally {
    Object.assign(fs, { readFileSync });
  }
}

interface Options {
  root: string;
  dev: boolean;
  settings: Settings;
  server: Server;
}

export async function loadNext({ root, dev, settings, server }: Options): Promise<{
  handle: RequestListener;
  close: () => Promise<void>;
}> {
  process.env.NEXT_TELEMETRY_DISABLED = "1";
  // Else Next reads `.env` again in its own way, which changes a password that has a `$`.
  process.env.__NEXT_PROCESSED_ENV = "true";
  // Next closes any upgrade whose path matches a route, Socket.IO's too. So it listens to a stand-in.
  const standIn = createServer();
  server.on("upgrade", (request, socket, head) => {
    if (request.url?.startsWith("/socket.io/")) return;
    if (!(dev && request.url?.startsWith("/_next/") && standIn.emit("upgrade", request, socket, head))) {
      socket.destroy();
    }
  });

  const { host: hostname, port } = settings;
  const app = next({ dir: root, dev, webpack: true, hostname, port, httpServer: standIn });
  await app.prepare();
  // A developer wants errors whole.
  const releaseConsole = dev ? undefined : captureConsole();
  return {
    handle: guardRequests(settings, { dev }, app.getRequestHandler()),
    close: () => app.close().finally(releaseConsole),
  };
}
