import { LIMITS } from "@/lib/common/limits";
import { quote } from "@/lib/common/wording";
import type { Grid } from "@/lib/record/floor-plan";
import { isNoteRow, rowText } from "../sheets/margins";
import type { PlacedCell } from "../sheets/read-numbers";
import { placeOf, type Row, type Worksheet } from "../sheets/worksheet";
import { costsIn, headingIn, stageIn, withValuesJoined } from "./captions";
import type { Beside, GridBlock } from "./forms/layout-form";
import { matchCosts } from "./match-costs";

export interface LabelledBlock {
  sheet: Worksheet;
  line: number;
  place: string;
  grid: Grid;
  /** Such as "Iteration 0". */
  heading: string | null;
  /** What else it is called, should its heading be taken. */
  aliases: string[];
  /** Any other line of words right above the grid. */
  title: string | null;
  cost: PlacedCell | null;
}

/** Gives each grid its name and cost. A run prints each either always above its grid or always below. */
export function labelBlocks(
  sheet: Worksheet,
  blocks: GridBlock[],
  rows: Beside[],
): { labelled: LabelledBlock[]; warnings: string[] } {
  // Gap i is above block i, and the last gap is below them all.
  const between: Row[][] = [[], ...blocks.map(() => [])];
  let passed = 0;
  for (const row of rows) {
    const line = row.number + (row.shift ?? 0) / 2;
    while (line > (blocks[passed]?.last ?? Infinity)) passed++;
    if (line < (blocks[passed]?.first ?? Infinity)) between[passed]?.push(row);
  }
  const gaps = between.map(withValuesJoined);
  const hasHeading = (row: Row) => headingIn(row) !== null;
  const hasCost = (row: Row) => costsIn(row).some(({ whose }) => whose !== "none");
  const fromHeading = (gap: Row[]) => gap.slice(Math.max(0, gap.findLastIndex(hasHeading)));
  const [top = [], bottom = []] = [gaps[0], gaps.at(-1)];
  const headingsBelow = !top.some(hasHeading) && bottom.some(hasHeading);
  const costsAbove = bottom.some(hasCost)
    ? top.some(hasHeading) && fromHeading(top).some(hasCost)
    : top.some(hasCost);

  const costsOf = new Map(
    gaps.flat().map((row) => [row, costsIn(row).filter(({ whose }) => whose !== "none")]),
  );
  const costsAmong = (some: Row[]) => some.flatMap((row) => costsOf.get(row) ?? []);
  const plans = blocks.map(({ first, grid }, at) => {
    const [above = [], below = []] = [gaps[at], gaps[at + 1]];
    const side = headingsBelow ? below : above.toReversed();
    // "Initial cost: 100" names a plan only where nothing else does, and no later cost stands with it.
    const isWeak = (row: Row) => hasCost(row) && !headingIn(row)?.includes(" ");
    const isSuperseded = (row: Row) =>
      blocks.length === 1 &&
      costsOf.get(row)?.[0]?.whose === "initial" &&
      costsAmong(side).some(({ whose }) => whose !== "initial");
    const headingRows = side
      .filter((row) => hasHeading(row) && !(isWeak(row) && isSuperseded(row)))
      .sort((a, b) => Number(isWeak(a)) - Number(isWeak(b)));
    const [heading = null, ...otherHeadings] = headingRows.map(headingIn);
    const titleRow = above.findLast((row) => costsIn(row).length === 0 && !isNoteRow(row));
    const title = titleRow ? rowText(titleRow).replace(/ ?[:=]$/, "") : "";
    const headed = costsAmong(fromHeading(above));
    return {
      sheet,
      line: first,
      place: placeOf(sheet, first),
      grid,
      heading,
      aliases: [...headingRows.slice(0, 1).map(stageIn), ...otherHeadings.slice(0, 1)].filter(
        (name) => name !== null,
      ),
      title: /\p{L}/u.test(title) && title.length <= LIMITS.nameLength ? title : null,
      words: heading ?? title.replaceAll("_", " "),
      near: !costsAbove ? costsAmong(below) : headed.length > 0 ? headed : costsAmong(above).reverse(),
    };
  });
  const all = costsAmong(gaps.flat());
  const costs = matchCosts(plans, all);
  const labelled = plans.map((plan, at) => {
    const cost = costs[at];
    return { ...plan, cost: cost ? { cell: cost.cell, place: placeOf(sheet, cost.line) } : null };
  });

  const taken = new Set(costs.map((cost) => String(cost?.cell)));
  const warnings = all
    .filter(({ cell }) => !taken.has(String(cell)))
    .map(
      ({ cell, line }) =>
        `${placeOf(sheet, line)}: the cost ${quote(cell)} was left out, as it is not that of a plan in the file.`,
    );
  const named = new Set(labelled.flatMap(({ heading, aliases }) => [heading, ...aliases]));
  for (const row of gaps.flat()) {
    const heading = headingIn(row);
    if (heading?.startsWith("Iteration") && !named.has(heading)) {
      warnings.push(`${placeOf(sheet, row.number)}: no grid was found for ${heading}.`);
    }
  }
  return { labelled, warnings };
}
