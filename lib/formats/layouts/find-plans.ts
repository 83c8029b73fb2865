import { quote } from "@/lib/common/wording";
import { rowText } from "../sheets/margins";
import { splitText } from "../sheets/split-text";
import { filledCells, placeOf, type Row, type Worksheet } from "../sheets/worksheet";
import { type FoundBlock, type IsPlan, leftOutNotice, roleOf, withoutCharts } from "./block-roles";
import { isCaption } from "./captions";
import { withBlocksFilled } from "./drawn-blocks";
import type { LayoutFormName } from "./form-names";
import { cellGrids } from "./forms/cell-grids";
import { cellRanges, rectangles } from "./forms/cell-ranges";
import type { GridBlock, LayoutForm } from "./forms/layout-form";
import { letterGrids } from "./forms/letter-grids";
import { printedArrays } from "./forms/printed-arrays";
import { printedPatterns } from "./forms/printed-patterns";
import { labelBlocks, type LabelledBlock } from "./label-blocks";
import { stripsOf } from "./side-by-side";

/** The first form that finds a plan reads the strip, so the most distinctive come first. */
const FORMS: [LayoutFormName, LayoutForm][] = [
  ["letters", printedArrays],
  ["ranges", cellRanges],
  ["printout", printedPatterns],
  ["cells", cellGrids],
  ["letters", letterGrids],
  ["ranges", rectangles],
];

interface SheetPlans {
  plans: LabelledBlock[];
  /** The plans and all else that could be taken for one. */
  blocks: FoundBlock[];
  form: LayoutFormName | undefined;
  fixed: string[];
  warnings: string[];
}

/** Splits a sheet into blocks, gives each a role, and keeps the floor plans, in reading order. */
export function findPlans(
  whole: Worksheet,
  chosen: LayoutFormName | undefined,
  isSaidPlan: (strip: number) => IsPlan,
) {
  const drawn = withBlocksFilled(withoutQuotes(inPlainMarks(whole)));
  const strips = stripsOf(drawn.sheet).map((strip, at) => {
    const found = plansIn(strip, chosen, isSaidPlan(at));
    const [first] = strip === drawn.sheet || found.form || found.warnings.length > 0 ? [] : strip.rows;
    if (first)
      found.warnings.push(
        `${placeOf(strip, first.number)}: ${quote(rowText(first))} and the cells below it stand beside the floor plan, and were left out.`,
      );
    return found;
  });
  const form = strips.find((strip) => strip.form)?.form;
  return {
    plans: strips.flatMap(({ plans }) => plans).sort((a, b) => a.line - b.line),
    blocks: strips.flatMap(({ blocks }, strip) => blocks.map((block) => ({ ...block, strip }))),
    form,
    fixed: strips.flatMap(({ fixed }) => fixed),
    warnings: [...(form ? drawn.warnings : []), ...strips.flatMap(({ warnings }) => warnings)],
  };
}

/** Box-drawing characters as in a Markdown table, R's `[1,]` and `[,1]` as numbers, and no frame around a line. */
function inPlainMarks(sheet: Worksheet): Worksheet {
  if (
    sheet.text === undefined ||
    !/[\u2500-\u256c]|\[,1\]|\| ?(:-|--:? ?\|)|^ *\|[^|\n]+\| *$/m.test(sheet.text)
  )
    return sheet;
  const text = sheet.text
    .replace(/[│┃║]/g, "|")
    .replace(/[─━═]/g, "-")
    .replace(/[\u2500-\u256c]/g, "+")
    .replace(/^ *\|[ |:-]+$/gm, (line) => (/:|--/.test(line) ? line.replace(/-+/g, "---") : line))
    .replace(/^ *\[,\d+\].*|^ *\[\d+,\].*/gm, (line) =>
      line
        .replace(/[[\],"]/g, "")
        .replace(/ +/g, " ")
        .trim(),
    )
    .replace(/^ *\|([^|\n]+)\| *$/gm, "$1");
  return splitText(sheet.file, text, null);
}

const QUOTED_ROW = /^[ \t]*\{?(['"])([\p{L}\d._· -]{2,400})\1\}?[ \t]*$/gmu;
const ARRAY_SIZE = /^[ \t]*\d+[×x]\d+ (char|cell|string|categorical|u?int\d+) (array|matrix)[ \t]*$/gm;

/** MATLAB says what size an array has, and quotes each row of characters, or each cell. */
function withoutQuotes(sheet: Worksheet): Worksheet {
  if (sheet.text === undefined || !/^[ \t]*[{']|\d[×x]\d+ string/m.test(sheet.text)) return sheet;
  const text = sheet.text
    .replace(ARRAY_SIZE, "")
    // In a row of characters, a space is an empty cell.
    .replace(QUOTED_ROW, (_, _quote, row: string) =>
      /^\S( \S)+$/.test(row) ? row : row.replaceAll(" ", "."),
    )
    .replace(
      /^[ \t]*(?:\{'[^'\n]*' *\}|"[^"\n]*")(?: +(?:\{'[^'\n]*' *\}|"[^"\n]*"))+[ \t]*$/gm,
      (line) => `[${line.replace(/[{}]/g, "")}]`,
    );
  return text === sheet.text ? sheet : splitText(sheet.file, text, null);
}

function plansIn(strip: Worksheet, chosen: LayoutFormName | undefined, isSaidPlan: IsPlan): SheetPlans {
  const { sheet, charts } = chosen ? { sheet: strip, charts: [] } : withoutCharts(strip, isSaidPlan);
  const others: FoundBlock[] = charts;
  const notices = () =>
    others.toSorted((a, b) => a.first - b.first).map((other) => leftOutNotice(sheet, other));
  const isIn = ({ first, last }: Pick<GridBlock, "first" | "last">, line: number) =>
    first <= line && line <= last;

  for (const [form, read] of FORMS) {
    const written = (chosen ?? form) === form ? read(sheet, chosen !== undefined) : null;
    if (!written) continue;
    const byNumber = new Map(written.rows.map((row) => [row.number, row]));
    const blocks = written.blocks.filter((block) => {
      const said = isSaidPlan(block.first, block.last);
      // A chosen form settles what the blocks are, and so do ranges.
      if (said ?? (chosen !== undefined || form === "ranges")) return true;
      // What one form found to be no plan, another mustn't read as one.
      if (others.some((other) => isIn(other, block.last) || isIn(block, other.last))) return false;
      const above: Row | undefined =
        byNumber.get(block.first - 1) ?? (block.isRuledOff ? byNumber.get(block.first - 2) : undefined);
      const words = above && !isCaption(above) ? filledCells(above).map(String) : [];
      const other = roleOf(block.grid, words) ?? (said === false ? "chosen" : null);
      const first = words.length > 0 && above ? above.number : block.first;
      if (other) others.push({ first, last: block.last, title: words.join(" "), grid: block.grid, other });
      return other === null;
    });
    if (blocks.length === 0) continue;

    const unread = others.filter((other) => !blocks.some((block) => isIn(other, block.last)));
    others.splice(0, others.length, ...unread);
    const rows =
      others.length > 0
        ? written.rows.filter(({ number }) => !others.some((other) => isIn(other, number)))
        : written.rows;
    const { labelled, warnings } = labelBlocks(sheet, blocks, rows);
    const edges = blocks.flatMap(({ first, rulers = [], strays = [] }) =>
      [
        ...rulers.map((ruler) => `${quote(ruler.join(" "))} was read as a ruler, and not as departments.`),
        ...strays.map(
          (word) => `${quote(word)} at the plan's edge was read as a note, and not as a department.`,
        ),
      ].map((notice) => `${placeOf(sheet, first)}: ${notice}`),
    );
    const found = blocks.map(({ first, last, grid }, at) => ({
      first,
      last,
      grid,
      title: labelled[at]?.heading ?? labelled[at]?.title ?? "",
      other: null,
    }));
    return {
      plans: labelled,
      blocks: [...found, ...others],
      form,
      fixed: written.fixed ?? [],
      warnings: [...notices(), ...edges, ...written.warnings, ...warnings],
    };
  }
  return { plans: [], blocks: others, form: undefined, fixed: [], warnings: notices() };
}
