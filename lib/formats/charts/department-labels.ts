import { invalidAt, type UserError } from "@/lib/common/errors";
import { LIMITS } from "@/lib/common/limits";
import { memoized } from "@/lib/common/maps";
import { labelKey, nameKey, readName } from "@/lib/common/names";
import { listOf, quote } from "@/lib/common/wording";
import { type Cell, tooMany, type Written } from "../sheets/worksheet";

export interface KnownDepartment {
  code: string;
  name: string;
  /** Flows may start or end at a dock, but a chart without labels has no row for one. */
  isDock?: boolean;
}

export interface DepartmentLabels {
  hasKnown: boolean;
  /** The known ones. */
  codes: string[];
  isKnown: (cell: Cell) => boolean;
  /** Of the one place that a label names. */
  codeOf: (cell: Cell) => string | undefined;
  /** Equal for two labels of one department. */
  identity: (cell: Cell) => string;
  /** The code for each of a chart's labels, and those codes in order. An unknown label throws. */
  settle(labels: Written[]): { codes: Map<Cell, string>; departments: string[]; warnings: string[] };
  /** The code for each label that names a known place. */
  find(labels: Written[]): { codes: Map<Cell, string>; warnings: string[] };
  unknown(label: Written, advice?: string): UserError;
}

const isNumeral = (key: string) => /^\d+$/.test(key);
const isLetter = (key: string) => /^[a-z]$/.test(key);
/** "Dept 3", "D3" and "Department C" without the word. */
const bare = (key: string) =>
  labelKey(
    key.replace(
      /^(?:(?:department|dept?|activity|area|machine|station|abteilung|abt)\b[ .#_-]*(?=\w{1,3}$)|(?:dept?|d)[._-]? ?(?=\d+$))/,
      "",
    ),
  );

/** Matches labels to the plant's departments: by code, by name, or by both, as in "3. Stores". */
export function departmentLabels(known: KnownDepartment[]): DepartmentLabels {
  const ownCodes = known.flatMap(({ code, isDock }) => (isDock ? [] : code));
  const hasKnown = ownCodes.length > 0;
  const keyOf = memoized(labelKey);
  const words = (cell: Cell) => nameKey(String(cell).replace(/[-–.:()]/g, " "));
  const keyed = known.map(({ code, name }) => ({
    code,
    codeKey: labelKey(code),
    bareKey: bare(labelKey(code)),
    nameKey: labelKey(name),
    both: [words(`${code} ${name}`), words(`${name} ${code}`)],
  }));
  const matches = memoized((cell: Cell) => {
    if (known.length === 0 || String(cell).length > 3 * LIMITS.nameLength) return [];
    const [key, bareKey, both] = [keyOf(cell), bare(keyOf(cell)), words(cell)];
    const byRule = [
      keyed.filter(({ code }) => code === String(cell)),
      keyed.filter(({ codeKey }) => codeKey === key),
      keyed.filter(({ nameKey }) => nameKey === key),
      keyed.filter((department) => department.both.includes(both)),
      keyed.filter((department) => department.bareKey === bareKey),
    ];
    return (byRule.find((found) => found.length > 0) ?? []).map(({ code }) => code);
  });

  /** A is 1, but only for a file that uses nothing of the plant's own kind of code. */
  function translation(cells: Cell[]): ((key: string) => string) | null {
    const codesAre = (test: (key: string) => boolean) => hasKnown && ownCodes.map(labelKey).every(test);
    const short = cells.filter((cell) => isLetter(bare(keyOf(cell))) || isNumeral(bare(keyOf(cell))));
    const labelsAre = (test: (key: string) => boolean) =>
      short.length > 0 && short.every((cell) => test(bare(keyOf(cell))) && matches(cell).length === 0);
    if (codesAre(isNumeral) && labelsAre(isLetter))
      return (key) => (isLetter(key) ? String(key.charCodeAt(0) - 96) : "");
    if (codesAre(isLetter) && labelsAre(isNumeral))
      return (key) => (Number(key) <= 26 ? String.fromCharCode(96 + Number(key)) : "");
    return null;
  }

  function unknown(label: Written, advice = "") {
    const expected = listOf(
      known.map(({ code, name, isDock }) => (code === name || isDock ? name : `${code} (${name})`)),
      12,
    );
    return invalidAt(
      label.place(),
      `there is no department ${quote(label.cell)}. Expected one of: ${expected}.${advice}`,
    );
  }

  function find(labels: Written[]) {
    const translate = translation(labels.map(({ cell }) => cell));
    const codes = new Map<Cell, string>();
    const warnings: string[] = [];
    for (const label of labels) {
      const key = bare(keyOf(label.cell));
      const translated = translate?.(key);
      const [code, other] = translated
        ? keyed.filter(({ codeKey }) => codeKey === translated).map(({ code }) => code)
        : matches(label.cell);
      if (other !== undefined)
        throw invalidAt(label.place(), `${quote(label.cell)} could be ${code} or ${other}. Write the code.`);
      if (code !== undefined) codes.set(label.cell, code);
      if (translated && warnings.length === 0) {
        const [theirs, ours, rule] = isLetter(key)
          ? ["letters", "numbers", "A as 1, B as 2"]
          : ["numbers", "letters", "1 as A, 2 as B"];
        warnings.push(
          `${label.place()}: the file has ${theirs} where the plant has ${ours}. They were read ${rule}, and so on.`,
        );
      }
    }
    return { codes, warnings };
  }

  function settle(labels: Written[]) {
    const firsts = new Map<Cell, Written>();
    for (const label of labels) if (!firsts.has(label.cell)) firsts.set(label.cell, label);
    const { codes: found, warnings } = find([...firsts.values()]);
    const spellings = new Map<string, string>();
    const codes = new Map<Cell, string>();
    for (const [cell, label] of firsts) {
      const name = nameOfLabel(label);
      if (hasKnown && !found.has(cell)) throw unknown(label);
      const code = found.get(cell) ?? spellings.get(keyOf(cell)) ?? name;
      codes.set(cell, code);
      if (!found.has(cell) && spellings.set(keyOf(cell), code).size > LIMITS.departments)
        throw tooMany(label.place(), LIMITS.departments, "departments");
    }
    return { codes, departments: [...new Set(codes.values())], warnings };
  }

  return {
    hasKnown,
    codes: ownCodes,
    isKnown: (cell) => matches(cell).length > 0,
    codeOf: (cell) => (matches(cell).length === 1 ? matches(cell)[0] : undefined),
    identity: (cell) => (matches(cell).length === 1 ? `=${matches(cell)[0]}` : keyOf(cell)),
    settle,
    find,
    unknown,
  };
}

/** Numbers are spelled as they are in a floor plan's cells. */
export function nameOfLabel(label: Written): string {
  const [key, name] = [labelKey(label.cell), readName(label.cell, "department", label.place())];
  return isNumeral(key) && !isNumeral(name) ? key : name;
}
