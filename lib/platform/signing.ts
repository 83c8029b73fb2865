import { createPrivateKey, createPublicKey, hkdfSync, type KeyObject, sign } from "node:crypto";
import { canonicalJson } from "@/lib/common/hash";
import { fingerprintOf } from "@/lib/proof/signature";
import type { Signed } from "@/lib/record/fields";
import { config } from "./config";

/** What precedes an Ed25519 seed in PKCS #8 (RFC 8410), since Node takes no bare seed. */
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

/** Derived from the secret, so that instances share it and whoever has only the database can't sign. */
export function serverKey(secret = config().secret): KeyObject {
  const seed = hkdfSync("sha256", secret, "", "layout-jury signing key 1", 32);
  const key = Buffer.concat([PKCS8_PREFIX, Buffer.from(seed)]);
  return createPrivateKey({ key, format: "der", type: "pkcs8" });
}

function publicKeyOf(key: KeyObject): string {
  return createPublicKey(key).export({ format: "der", type: "spki" }).subarray(-32).toString("hex");
}

export function serverFingerprint(secret?: string): string {
  return fingerprintOf(publicKeyOf(serverKey(secret)));
}

/** The signature covers the canonical JSON of every other field, so spacing and order don't matter. */
export function signed<Statement extends object>(statement: Statement, key: KeyObject): Statement & Signed {
  const body = { ...statement, publicKey: publicKeyOf(key) };
  return { ...body, signature: sign(null, Buffer.from(canonicalJson(body)), key).toString("hex") };
}
