const LONGEST = 500;
const DEEPEST_CAUSE = 3;
export const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;

/** The fields of an error that name a thing, and never hold a value. `digest` is the code on Next's error page. */
const NAMING_FIELDS = ["code", "digest", "syscall", "responseCode", "table", "column", "constraint"];

/** Libraries quote the data that they stumble on, or list it below the first line. This leaves out both. */
export function cleanText(text: string): string {
  const [line = ""] = text
    .replace(/".*"/s, '"…"')
    .replace(/(Failing row contains|Key) \(.*/s, "$1 (…)")
    .replace(/\. Received .*/s, ".")
    .trim()
    .split("\n", 1);
  return line
    .slice(0, 4 * LONGEST)
    .replace(/\/\/\S*@/g, "//…@")
    .replace(/\?\S+=\S*/g, "?…")
    .replace(/[\w-]{32,}/g, (run) => (UUID.test(run) ? run : "…"))
    .slice(0, LONGEST);
}

/** What went wrong and where, without the data that it went wrong with. */
export function cleanError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const fields = error as unknown as Record<string, unknown>;
  const cause = error.cause ?? (error instanceof AggregateError ? (error.errors[0] as unknown) : undefined);
  return {
    type: error.name,
    message: cleanText(error.name.startsWith("PrismaClient") ? prismaReason(error) : error.message),
    ...Object.fromEntries(
      NAMING_FIELDS.filter((name) => ["string", "number"].includes(typeof fields[name])).map((name) => [
        name,
        fields[name],
      ]),
    ),
    stack: error.stack
      ?.replace(error.message, "")
      .match(/^ {4}at .*/gm)
      ?.map((frame) => frame.trim()),
    cause: cause instanceof Error && depth < DEEPEST_CAUSE ? cleanError(cause, depth + 1) : undefined,
  };
}

/** Prisma names the call, prints all its arguments, and gives the reason last. */
function prismaReason({ message }: Error): string {
  const call = /Invalid `([^`\n]+)` invocation/.exec(message)?.[1];
  const reason = message.replace(/".*"/s, '"…"').trim().split("\n").at(-1) ?? "";
  return call ? `${call}: ${reason}` : reason;
}
