import { LIMITS } from "@/lib/common/limits";
import { nameKey, readName } from "@/lib/common/names";
import { quote } from "@/lib/common/wording";
import { tooMany } from "../sheets/worksheet";
import type { LabelledBlock } from "./label-blocks";

const ALPHABET = 26;
/** More than any mix of capitals and small letters explains. */
const MOST_SPELLINGS = 5 * LIMITS.departments;

/** Rewrites the grids' codes as department names, with one spelling each. Gives the warnings. */
export function settleDepartments(file: string, blocks: LabelledBlock[]): string[] {
  const places = new Map<string, string>();
  for (const { grid, place } of blocks) {
    let previous: string | null = null;
    for (const row of grid) {
      for (const code of row) {
        if (code !== previous && code !== null && !places.has(code)) places.set(code, place);
        previous = code;
      }
    }
    if (places.size > MOST_SPELLINGS) throw tooMany(file, LIMITS.departments, "departments");
  }
  // With a character a cell, a plant that runs out of capitals goes on in lower case.
  const caseCounts = [...places.keys()].filter((code) => /^[A-Z]$/.test(code)).length === ALPHABET;

  const spellings = new Map<string, string>();
  const names = new Map<string | null, string>();
  const warnings: string[] = [];
  for (const [code, place] of places) {
    if (code === "0") {
      warnings.push(`${place}: cells marked 0 were read as empty.`);
      continue;
    }
    const written = readName(code, "department", place);
    const key = caseCounts && written.length === 1 ? written : nameKey(written);
    const name = spellings.get(key) ?? written;
    if (name !== written)
      warnings.push(`${place}: ${quote(written)} was read as the department ${quote(name)}.`);
    names.set(code, name);
    if (spellings.set(key, name).size > LIMITS.departments)
      throw tooMany(file, LIMITS.departments, "departments");
  }
  if ([...places.keys()].every((code) => names.get(code) === code)) return warnings;
  for (const block of blocks)
    block.grid = block.grid.map((row) => row.map((code) => names.get(code) ?? null));
  return warnings;
}
