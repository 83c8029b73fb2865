import { memoized } from "@/lib/common/maps";
import { nameKey } from "@/lib/common/names";
import type { Scale } from "@/lib/record/scale";
import { rowText } from "../sheets/margins";
import { type Cell, cellAt, filledCells, placeOf, type Row, type Written } from "../sheets/worksheet";
import type { Block } from "../tables/tables";
import { headingKey, isHeading, meansCantJudge, termFinder } from "../words";

export interface KnownOfRatings {
  scale: Scale;
  layouts: string[];
  /** Without it, the file may name any criteria. */
  criteria?: string[];
}

export type RatingWords = ReturnType<typeof makeWords>;

const made = new WeakMap<KnownOfRatings, RatingWords>();

/** What a file's cells mean, given the project's scale and names. */
export function ratingWords(known: KnownOfRatings): RatingWords {
  const words = made.get(known) ?? makeWords(known);
  made.set(known, words);
  return words;
}

/** "4 - High", "High (4)". */
const NUMBERED =
  /^\(?(?<before>\d{1,2})\b[ .:=)–-]*\(?(?<word>[^\d()]+)\)?$|^(?<first>[^\d(=:–]+?)[ :=(–-]+(?<after>\d{1,2})\)?$/;
const PARTS = / [-–—|] |[[\]():|_]|(?<=\p{L})[./-](?=\p{L})|(?<=[.?]) /u;
const QUESTION_CODE = /^(\w+\[\w+\]\.|(G\d+)?Q\d+[\w#]*[.:]?|\d+[.)]) /;
/** LimeSurvey's "A4" and "AO04". */
const ANSWER_CODE = /^AO?0?([1-9])$/;
/** A grid's question and the number of its row: "G01Q02[SQ003]", "Safety[3]", "Q2_3", "q0002_0003". */
const CODED_QUESTION =
  /^(?:(\w+)(?:\[|[._]SQ)(?:SQ)?0*([1-9]\d?)\]?|((?:G\d+)?Q(?:ID)?\d+(?:\.\d+)?)(?:_|r)0*([1-9]\d?))$/i;
const LONGEST_QUESTION = 500;
/** Each is searched for every layout, which would make a large file of other text slow to refuse. */
const MOST_QUESTIONS = 50_000;

interface Asked {
  layout: string;
  /** Empty where the export leaves the question's text out. */
  criterion: string;
  /** The question's code, where the heading gives the layout only as a number. */
  code?: string;
}

function makeWords({ scale, layouts, criteria = [] }: KnownOfRatings) {
  const findTerm = termFinder(scale);
  const layoutKeys = new Set(layouts.map(nameKey));
  const criterionKeys = new Set(criteria.map(nameKey));
  const isLayout = memoized((cell: Cell) => layoutKeys.has(nameKey(String(cell))));

  /** A term's position, with the number that stands beside it; a number alone; or null for "can't judge". */
  const answerIn = memoized((cell: Cell): { term?: number | null; number?: number } | undefined => {
    const term = findTerm(cell) ?? (meansCantJudge(cell) ? null : undefined);
    if (term !== undefined) return { term };
    if (/^\d{1,2}([.,]0+)?$/.test(String(cell))) return { number: parseInt(String(cell)) };
    const code = ANSWER_CODE.exec(String(cell))?.[1];
    if (code !== undefined && !isLayout(cell)) return { number: Number(code) };
    const { before, after, word, first } = NUMBERED.exec(String(cell).slice(0, 80))?.groups ?? {};
    const said = word ?? first ?? "";
    if (findTerm(said) !== undefined) return { term: findTerm(said), number: Number(before ?? after) };
    if (said !== "" && meansCantJudge(said)) return { term: null };
    return before !== undefined && /^\d+ ?[-–=(]/.test(String(cell)) ? { number: Number(before) } : undefined;
  });

  const longestFirst = (names: string[]) => names.map(nameKey).sort((a, b) => b.length - a.length);
  const [layoutList, criterionList] = [longestFirst(layouts), longestFirst(criteria)];
  /** The longest of some names that stands in a text as whole words, and the text without it. */
  function cut(text: string, keys: string[]) {
    const lower = text.toLowerCase();
    for (const key of keys) {
      const at = lower.lastIndexOf(key);
      const [before, after] = [text.slice(0, at), text.slice(at + key.length)];
      if (at >= 0 && !/[\p{L}\d]$/u.test(before) && !/^[\p{L}\d]/u.test(after)) return { key, before, after };
    }
    return undefined;
  }

  let searched = 0;
  /** A heading that names a layout among other words: "Safety [North]", "North - Safety". */
  const questionIn = memoized((cell: Cell): Asked | undefined => {
    if (typeof cell === "number" || cell.length > LONGEST_QUESTION || isLayout(cell)) return undefined;
    if (++searched > MOST_QUESTIONS) return undefined;
    const [code, item] = CODED_QUESTION.exec(cell)?.slice(1).filter(Boolean) ?? [];
    if (code !== undefined && !isLayout(item ?? "") && !isLayout(code))
      return {
        layout: layouts[Number(item) - 1] ?? cell,
        criterion: /^(G\d+)?Q(ID)?[\d.]+$/i.test(code) ? "" : code,
        code,
      };
    const text = cell.replace(QUESTION_CODE, "");
    const part = text.split(PARTS).findLast((words) => isLayout(words));
    const whole = cut(
      text,
      part === undefined ? layoutList.filter((key) => key.length > 1) : [nameKey(part)],
    );
    // Microsoft Forms leaves the question out, and numbers the rows that come again: North, North2.
    const [, again = "", round] = /^(.*\S) ?(\d)$/.exec(text) ?? [];
    if (!whole || /^ ?\d$/.test(whole.before + whole.after))
      return round && isLayout(again) ? { layout: again, criterion: "" } : undefined;
    const rest =
      `${whole.before.replace(/[ [(:|_./–—-]+$/, "")} ${whole.after.replace(/^[ \]):|_./–—-]+/, "")}`
        .trim()
        .replace(/^\[(.*)\]$|^(.*) \[(.*)\]$/, "$1$3");
    const known = criterionKeys.has(nameKey(rest)) ? undefined : cut(text, criterionList);
    return { layout: whole.key, criterion: known?.key ?? rest };
  });

  return {
    isLayout,
    answerIn,
    questionIn,
    isCriterion: (cell: Cell) => criterionKeys.has(nameKey(String(cell))),
    /** A term, or "can't judge". */
    isTerm: (cell: Cell) => answerIn(cell)?.term !== undefined || /^excellent$/i.test(String(cell)),
  };
}

/** The columns that survey tools put before the answers. */
export const isSurveyHeading = (cell: Cell): boolean =>
  /^(time ?stamp|(start|end|recorded|submit) ?date|(start|completion) time|date submitted|last ?page|response ?id|zeitstempel|startzeit|horodateur|marca temporal)$/.test(
    headingKey(cell),
  );

const GIVEN_NAMES = new Set(
  `aaron adam ahmed aisha alan alex alice ali amir amit amy ana andrea andreas andrew anil anja ann anna anne anton antonio ben bernd beth bill bo
  bob bruno carl carla carlos carmen carol chen chris christian claire clara cleo cy dan dana daniel dave david diego dirk ed elena eli emil emily emma eric erik eva eve
  fatima felix frank fred george grace hana hannah hans helen hiro hugo ian igor ines ivan jack james jan jana jane javier jean jim jo joe john jonas jorge jose
  josé juan julia karen karl kate ken kim klaus lars laura lea lee lena leo li lin lisa lucas lucy luis marco maria marie mark marta martin mary max mehmet mei mia michael
  miguel mike mohamed nina noah olga omar otto pablo pat paul paula pedro peter petra pierre piotr priya rahul raj ravi robert rosa sam sara sarah sofia sophie stefan
  steve sue susan sven thomas tim tom tomas ute uwe victor wang wei yuki zhang zoe`.split(/\s+/),
);
const QUALITY =
  /\p{L}{3}(ung|keit|heit|[ts]ion|ment|[ae]nce|ción|ção|zione|dad|ość|ность|ing|ity)\b|\b(growth|room|daylight|views?|air|dust|heat|fire|reach|look|image|order|control|storage|travel|traffic|energy|future|people|morale|hygiene|teamwork|workflow|logistics|overview|privacy|climate|service|speed|waste|fit|lean)\b|^\p{L}+( \p{L}+)* (?!(van|von|de[lnr]?|da|la|bin)\b)\p{Ll}+/u;

/** From 1 if some names read like people's, down to -1 if they read like what is judged. For want of better signs. */
export function readsLikePeople(names: Cell[]): number {
  const texts = [...new Set(names.map(String))];
  const isPerson = (name: string) =>
    GIVEN_NAMES.has(nameKey(name).split(" ")[0] ?? "") ||
    /^\p{Lu}\. ?\p{Lu}|^\p{Lu}\p{Ll}+ \p{Lu}\.$/u.test(name);
  const people = texts.filter(isPerson).length;
  const qualities = texts.filter(
    (name) =>
      !isPerson(name) && (QUALITY.test(name) || (!name.includes(" ") && QUALITY.test(name.toLowerCase()))),
  ).length;
  return Math.sign(people - qualities);
}

export const PART_OF_NAME = 3;

/** How well a column names the designers, from 0 for not at all. */
export function namesPeople(heading: Cell): number {
  const key = headingKey(heading);
  if (/^(name|nom|nombre|nome|naam|имя|姓名|who)s?$/.test(key)) return 4;
  if (isHeading("designer", heading)) return / (id|no|number|#)$/.test(key) ? 2.5 : 5;
  if (/^(role|position|function|((team|panel) )?member)$/.test(key)) return 1.5;
  if (/(first|last|given|family|sur|vor|nach) ?name$|^prénom$/.test(key)) return PART_OF_NAME;
  if (/\b(your|full|ihr|dein|votre|su|tu) (full )?(name|nom|nombre)\b|^name ?\d$|^who are you/.test(key))
    return 4.5;
  if (isHeading("email", heading) || /e ?mail( address)?$|^username$/.test(key)) return 2;
  return /^(response ?id|id|token|access code)$/.test(key) ? 1 : 0;
}

const DEFAULT_SHEET_NAME =
  /^(sheet|tabelle|feuil(le)?|hoja|foglio|planilha|blad|arkusz|list|лист|ratings?|form( responses)?) ?\d*$/i;

export const axisWords = (corner: Cell): string[] => String(corner).split(/[\\/]/);

export interface Title extends Written {
  /** What the word before it says it is, as in "Designer: Ana". */
  label?: "designer" | "criterion" | "layout";
  isCorner?: boolean;
}

/** What may name the one criterion, or designer, of a whole table: its corner, its sheet's tab, its titles. */
export function titlesOf(block: Block, notes: Row[], corner?: { row: Row; column: number }): Title[] {
  const { sheet, isAlone } = block;
  const file = { file: sheet.file, name: sheet.name };
  const titles = [...block.titles, ...notes].toReversed().map((row) => {
    const [first = "", ...others] = filledCells(row);
    const [label = "", name] =
      others.length > 0
        ? [String(first), others.join(" ")]
        : (/^(.+?)(?:: | [-–] |(?<= by) )(.+)$/.exec(String(first))?.slice(1) ?? [String(first)]);
    const isLabel = (["designer", "criterion", "layout"] as const).find((kind) =>
      isHeading(
        kind,
        kind === "layout" ? label : label.replace(/ ?\d+:?$/, "").replace(/^.* by:?$/, "rater"),
      ),
    );
    return {
      cell:
        isLabel && name && !/^\d+$/.test(name) ? name : rowText(row).replace(/^criterion ?\d* ?[:-]? /i, ""),
      place: () => placeOf(file, row.number),
      label: isLabel,
    };
  });
  const tab = isAlone && sheet.name && !DEFAULT_SHEET_NAME.test(sheet.name) ? sheet.name : "";
  // A sheet's name is cut at 31 characters, so a title that holds it whole is the better name.
  const inFull = titles.filter(({ cell }) => tab.length >= 31 && nameKey(cell).startsWith(nameKey(tab)));
  const inCorner = corner && {
    cell: cellAt(corner.row, corner.column),
    place: () => placeOf(sheet, corner.row.number, corner.column),
    isCorner: true,
  };
  const isAxis = (part: string) =>
    (["designer", "layout", "criterion", "counter"] as const).some((kind) => isHeading(kind, part));
  return [
    ...(inCorner ? [inCorner] : []),
    ...inFull,
    { cell: tab, place: () => placeOf(file) },
    ...titles,
  ].filter(({ cell }) => !axisWords(cell).every(isAxis));
}
