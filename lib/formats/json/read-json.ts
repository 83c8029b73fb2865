import { invalidAt } from "@/lib/common/errors";
import { quote } from "@/lib/common/wording";
import { decodeText } from "../sheets/decode-text";
import { checkFileSize, type Source } from "../source";

/** JSON that a person wrote, in any encoding that an editor saves. `what` it should be has the `opening` bracket. */
export function readJsonFile(
  source: Source,
  what: string,
  opening: "{" | "[",
): { value: unknown; warnings: string[] } {
  checkFileSize(source.name, source.bytes.length);
  const { text: decoded, warnings } = decodeText(source);
  // Text copied from a page or a mail is often indented with no-break spaces.
  const text = decoded.replace(/[^\S\n\t]|\u200b/g, " ");
  if (text.trim() === "") throw invalidAt(source.name, "the file is empty.");
  if (!text.includes(opening))
    throw invalidAt(source.name, `this is not ${what}, which is JSON that starts with ${opening}.`);

  const fault = findJsonFault(text);
  if (fault) {
    const lines = text.slice(0, fault.at).split("\n");
    throw invalidAt(`${source.name}, line ${lines.length}, column ${lines.at(-1)!.length + 1}`, fault.cause);
  }
  return { value: JSON.parse(text), warnings };
}

interface JsonFault {
  /** Where in the text. */
  at: number;
  cause: string;
}

/** What may come next. A first key or value may also be the closing bracket. */
type Expected = "value" | "first value" | "key" | "first key" | "colon" | "comma" | "end";

const WANTED: Record<Expected, string> = {
  value: "a number, text in double quotes, null, [ or { should come",
  "first value": "a number, text in double quotes, null, [ or { should come",
  key: "a key in double quotes should come",
  "first key": "a key in double quotes should come",
  colon: "a colon should come",
  comma: "a comma or the closing bracket should come",
  end: "the file should end",
};

const TOKEN = /[{}[\]:,]|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[^ \t\n{}[\]:,"]+/g;
const PLAIN_VALUE = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;

/** The first fault in a JSON text. `JSON.parse` doesn't always say where one is, and lets a repeated key pass. */
export function findJsonFault(text: string): JsonFault | null {
  const open: { at: number; closer: string; keys?: Set<string> }[] = [];
  let expected: Expected = "value";
  let previous = 0;

  for (const { 0: token, index: at } of text.matchAll(TOKEN)) {
    const inside = open.at(-1);
    const wantsValue: boolean = expected.endsWith("value");
    const isText = token.startsWith('"');
    if (isText && !isString(token))
      return { at, cause: "this text lacks its closing quote, or has a tab or a stray backslash in it." };

    if (token === inside?.closer && text[previous] === ",")
      return { at: previous, cause: `there is a comma before ${token}. Remove it.` };
    if (token === inside?.closer && (expected === "comma" || expected.startsWith("first"))) {
      open.pop();
      expected = open.length > 0 ? "comma" : "end";
    } else if (wantsValue && (token === "{" || token === "[")) {
      open.push(token === "{" ? { at, closer: "}", keys: new Set() } : { at, closer: "]" });
      expected = token === "{" ? "first key" : "first value";
    } else if (wantsValue && (isText || PLAIN_VALUE.test(token))) {
      expected = inside ? "comma" : "end";
    } else if (expected.endsWith("key") && isText) {
      if (inside?.keys?.has(token))
        return { at, cause: `the key ${quote(token.slice(1, -1))} is given twice.` };
      inside?.keys?.add(token);
      expected = "colon";
    } else if (expected === "colon" && token === ":") {
      expected = "value";
    } else if (expected === "comma" && token === ",") {
      expected = inside?.keys ? "key" : "value";
    } else {
      return { at, cause: misplaced(token, expected) };
    }
    previous = at;
  }
  const unclosed = open.at(-1);
  return unclosed
    ? { at: unclosed.at, cause: `the file ends before this ${text[unclosed.at]} is closed.` }
    : null;
}

function isString(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

function misplaced(token: string, expected: Expected): string {
  if (/^[-+]?(nan|inf(inity)?)$/i.test(token))
    return `${token} is not a number. Put a number here, or null for a blank.`;
  if (/^(\/[/*]|#)/.test(token)) return 'JSON has no comments. Put a remark in "note".';
  if (/^['‘’“”„]/.test(token)) return 'text must be in straight double quotes, as in "this".';
  return `${WANTED[expected]} here, not ${token.startsWith('"') ? quote(token.slice(1, -1)) : quote(token)}.`;
}
