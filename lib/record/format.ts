import { safeParse } from "zod/mini";
import type * as z from "zod/v4/core";
import { unknownVersion, UserError } from "@/lib/common/errors";

/** A kind of stored document: the one way to read it, and the one way to write it. */
export interface Format<Document> {
  readonly version: number;
  /** Takes every released version. `what` opens an error's message: "Analysis 3". */
  read: (text: string, what?: string) => Document;
  /** The same for JSON that is parsed already. */
  parse: (value: unknown, what?: string) => Document;
  /** What to store: the document with today's version on it. */
  stamp: (document: Document) => Document & { version: number };
}

export type DocumentOf<F> = F extends Format<infer Document> ? Document : never;

/**
 * `schema` is today's version, less the field `version`. The first of `upgrades` turns version 1 into 2, the
 * second 2 into 3, and so on; so to change a released format is to add one. What is stored is never rewritten.
 */
export function defineFormat<Document extends object>(
  name: string,
  schema: z.$ZodType<Document>,
  upgrades: z.$ZodType<object>[] = [],
): Format<Document> {
  const version = upgrades.length + 1;

  function parse(value: unknown, what = name): Document {
    const steps = upgrades.slice(versionOf(value, version, what) - 1);
    const upgraded = steps.reduce((older, upgrade) => fitted(upgrade, older, what), value);
    return fitted(schema, upgraded, what);
  }

  return {
    version,
    parse,
    read: (text, what = name) => parse(parseJson(text, what), what),
    stamp: (document) => ({ ...document, version }),
  };
}

/** Comes before any other check, since a later version may differ in every other field. */
export function versionOf(value: unknown, latest: number, what: string): number {
  const version = typeof value === "object" && value !== null && "version" in value && value.version;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    throw new UserError("invalid", `${what} can't be read: it has no version.`);
  if (version > latest) throw unknownVersion(what, version, latest);
  return version;
}

/** For JSON that has no version of its own, since the document around it has one. */
export function readJson<Value>(schema: z.$ZodType<Value>, text: string, what: string): Value {
  return fitted(schema, parseJson(text, what), what);
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError("invalid", `${what} can't be read: it is not valid JSON.`);
  }
}

function fitted<Value>(schema: z.$ZodType<Value>, value: unknown, what: string): Value {
  const parsed = safeParse(schema, value);
  if (parsed.success) return parsed.data;
  const { path, message } = firstCause(parsed.error.issues);
  const place = path.length > 0 ? ` at ${path.join(".")}` : "";
  throw new UserError("invalid", `${what} can't be read${place}: ${message.replace(/\.$/, "")}.`);
}

/** For a file that stands alone, and so says what it is. That and its version come before any other check. */
export function readMarked<Value>(schema: z.$ZodType<Value>, text: string, mark: Mark, name: string): Value {
  const value = parseJson(text, name);
  const format = typeof value === "object" && value !== null && "format" in value && value.format;
  const kind = mark.format.replace("layout-jury-", "");
  if (format !== mark.format) throw new UserError("invalid", `${name} is not a Layout Jury ${kind}.`);
  versionOf(value, mark.version, `This ${kind}`);
  return fitted(schema, value, name);
}

interface Mark {
  format: `layout-jury-${string}`;
  version: number;
}

/** Where no form of a union fits, the one that fits furthest names the cause. */
function firstCause([issue]: z.$ZodIssue[]): { path: PropertyKey[]; message: string } {
  if (!issue) return { path: [], message: "" };
  const forms = issue.code === "invalid_union" ? issue.errors.map(firstCause) : [];
  const [furthest] = forms.sort((a, b) => b.path.length - a.path.length);
  return furthest?.path.length ? { ...furthest, path: [...issue.path, ...furthest.path] } : issue;
}
