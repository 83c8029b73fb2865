import { sha256 as portableSha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";

// Node's own is many times faster. A browser's is asynchronous, and missing from pages served over plain HTTP.
const nodeCrypto = globalThis.process?.getBuiltinModule?.("node:crypto");

export function sha256(content: string | Uint8Array): string {
  if (nodeCrypto) return nodeCrypto.hash("sha256", content);
  return bytesToHex(portableSha256(typeof content === "string" ? utf8ToBytes(content) : content));
}

/** RFC 8785: one spelling for each value, so that anyone can get the same hash. */
export function canonicalJson(value: object): string {
  const text = quickJson(value) ?? canonicalize(value);
  if (text === undefined) throw new TypeError("The value has no JSON form");
  return text;
}

/** With its keys in order, nearly any value comes out of JSON.stringify canonical, and sooner. Null for the rest. */
function quickJson(value: object): string | null {
  const found = { isUnusual: false };
  const text = JSON.stringify(inOrder(value, found));
  // Half a surrogate pair is escaped, where it must be refused.
  return found.isUnusual || text.includes("\\ud") ? null : text;
}

function inOrder(value: unknown, found: { isUnusual: boolean }): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) found.isUnusual = true;
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return value.map((item) => inOrder(item, found));

  if ("toJSON" in value) found.isUnusual = true;
  if (isFlatAndInOrder(value as Record<string, unknown>)) return value;
  const copy: Record<string, unknown> = {};
  for (const key of sortedKeys(value)) {
    // An object lists keys that are numbers first, whatever order they came in.
    if (key.charCodeAt(0) <= 0x39 || key === "__proto__") found.isUnusual = true;
    else copy[key] = inOrder((value as Record<string, unknown>)[key], found);
  }
  return copy;
}

function isFlatAndInOrder(value: Record<string, unknown>): boolean {
  let last = "";
  for (const key in value) {
    const item = value[key];
    const isFlat =
      typeof item === "number" ? Number.isFinite(item) : typeof item !== "object" || item === null;
    if (key <= last || !isFlat) return false;
    last = key;
  }
  return true;
}

/** Most objects have a few keys, for which `sort` takes longer to start than this to finish. */
function sortedKeys(value: object): string[] {
  const keys = Object.keys(value);
  if (keys.length > 16) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next]!;
    let at = next;
    for (; at > 0 && keys[at - 1]! > key; at--) keys[at] = keys[at - 1]!;
    keys[at] = key;
  }
  return keys;
}
