import { hkdfSync } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { loadManifest } from "next/dist/server/load-manifest.external.js";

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
