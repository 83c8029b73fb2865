import type { Differences } from "../../internal/differences";

/**
 * A kind of audit entry. Stored payloads are never rewritten, so once released a payload may gain
 * optional fields, but keeps those it has.
 */
export interface AuditEvent<Payload, Sealed> {
  /** Whether it changes what a ranking follows from. If so, analyses go out of date and a pending request lapses. */
  changesInputs: boolean;
  /** What follows the actor's name. `sealed` is missing while the entry's round is open. */
  sentence: (payload: Payload, sealed?: Sealed) => string;
  details?: (payload: Payload, sealed?: Sealed) => string[];
}

type Wording<Payload, Sealed> = [
  AuditEvent<Payload, Sealed>["sentence"],
  AuditEvent<Payload, Sealed>["details"]?,
];

export function event<Payload, Sealed extends object = never>(
  ...[sentence, details]: Wording<Payload, Sealed>
): AuditEvent<Payload, Sealed> {
  return { changesInputs: false, sentence, details };
}

export function inputEvent<Payload>(...wording: Wording<Payload, never>): AuditEvent<Payload, never> {
  return { ...event<Payload>(...wording), changesInputs: true };
}

export interface FileRecord {
  name: string;
  sha256: string;
}

export const fileLine = (file: FileRecord | null) =>
  file ? [`From ${file.name}, SHA-256 ${file.sha256}`] : [];

export function differenceLines<Fields extends Record<string, string | number | boolean | null>>(
  changes: Differences<Fields>,
  labels: Record<keyof Fields, string>,
): string[] {
  function show(value: Fields[string]): string {
    if (typeof value === "boolean") return value ? "yes" : "no";
    return typeof value === "string" ? `“${value}”` : String(value ?? "none");
  }
  return Object.entries(labels).flatMap(([key, label]) => {
    const change = changes[key];
    return change ? [`${label}: from ${show(change.from)} to ${show(change.to)}`] : [];
  });
}
