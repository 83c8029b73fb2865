import { compareNames } from "@/lib/common/names";
import { count } from "@/lib/common/wording";
import { DISPUTED_BELOW, readAgreement } from "@/lib/decision/consensus/agreement";
import { panelGaps } from "../findings";
import { type Chapter, figure, type Report, type ReportTable } from "../report";
import { panelInBrief } from "../summary";

type Panel = NonNullable<Report["analysis"]["panel"]>;

const FOLLOWED_UP = " The round asked about some cells only, and the other ratings carry over from before.";

export function panelChapter({ analysis: { panel }, tallies }: Report): Chapter {
  if (!panel)
    return {
      title: "The panel",
      lead: "No designer's ratings are part of this analysis. It rests on measures alone.",
    };
  return {
    title: "The panel",
    lead: panelInBrief(panel) + (tallies.length > 1 ? FOLLOWED_UP : ""),
    table: { label: "Panel", ...(panel.anonymous ? attendance(panel) : contributions(panel)) },
    // Whatever the table doesn't say.
    notes: panelGaps({ ...panel, absent: [], designers: panel.anonymous ? panel.designers : [] }),
  };
}

const NAME = { title: "Designer", width: 5 };
const RATINGS = { title: "Ratings", width: 5 };

/** Names alone: a weight or a remark beside one could tie it to its ratings. */
function attendance({ submitted, absent }: Panel): Omit<ReportTable, "label"> {
  const rows = (names: string[], words: string) =>
    names.toSorted(compareNames).map((name) => ({ cells: [name, words] }));
  return {
    columns: [NAME, RATINGS],
    rows: [...rows(submitted, "Submitted"), ...rows(absent, "Not submitted")],
  };
}

function contributions({ designers, leftOut, submitted, absent }: Panel): Omit<ReportTable, "label"> {
  const rows = (people: { name: string; words: string; weight?: number }[]) =>
    people
      .sort((a, b) => compareNames(a.name, b.name))
      .map(({ name, words, weight = null }) => ({ cells: [name, words, figure(weight, String)] }));
  // Whoever missed a follow-up still counts, by their earlier ratings.
  const listed = [...designers, ...leftOut].map(({ name }) => name);
  const carried = listed.filter((name) => !submitted.includes(name));
  return {
    columns: [NAME, RATINGS, { title: "Weight", width: 1.5, figures: true }],
    rows: [
      ...rows(
        designers.map(({ name, weight, enteredByLead }) => ({
          name,
          weight,
          words: `Counted${carried.includes(name) ? ", from an earlier round" : ""}${enteredByLead ? "; entered by a lead" : ""}`,
        })),
      ),
      ...rows(leftOut.map(({ name }) => ({ name, words: "Left out" }))),
      ...rows(
        absent.filter((name) => !carried.includes(name)).map((name) => ({ name, words: "Not submitted" })),
      ),
    ],
  };
}

const MOST_DISPUTES = 5;

const coefficient = (value: number | null) => figure(value, (value) => value.toFixed(2));

export const AGREEMENT_LEAD =
  "How far the designers agree on the order of the layouts (Kendall's W), and on the terms that they choose (Krippendorff's alpha). 1 is full agreement, and 0 or less is none.";

export function consensusChapter({ consensus, analysis: { panel } }: Report): Chapter | null {
  if (!consensus?.criteria.some(({ kendallW, alpha }) => kendallW !== null || alpha !== null)) return null;
  return {
    title: "How far the panel agrees",
    lead: AGREEMENT_LEAD,
    table: {
      label: "Agreement on each criterion",
      columns: [
        { title: "Criterion", width: 4 },
        { title: "In plain words", width: 6 },
        { title: "On order", width: 1.5, figures: true },
        { title: "On terms", width: 1.5, figures: true },
      ],
      rows: consensus.criteria.map(({ name, kendallW, alpha }) => ({
        cells: [name, readAgreement(kendallW, alpha), coefficient(kendallW), coefficient(alpha)],
      })),
    },
    notes: panel?.leftOut.length ? ["These figures are without the ratings that were left out."] : [],
  };
}

export function disputesChapter({ consensus }: Report): Chapter | null {
  if (!consensus?.cells.length) return null;
  const { cells } = consensus;
  const disputed = cells.filter(({ agreement }) => agreement < DISPUTED_BELOW);
  if (disputed.length === 0) return null;
  return {
    title: "Where it disagrees most",
    lead: `A cell is one layout on one criterion. Of ${count(cells.length, "cell")}, ${disputed.length} ${disputed.length > 1 ? "are" : "is"} disputed, with an agreement under ${DISPUTED_BELOW} on a scale from 0 to 1.${
      disputed.length > MOST_DISPUTES ? ` These are the ${MOST_DISPUTES} most disputed.` : ""
    }`,
    table: {
      label: "Most disputed cells",
      columns: [
        { title: "Layout", width: 4 },
        { title: "Criterion", width: 3.4 },
        { title: "Agreement", width: 1.7, figures: true },
        { title: "Terms chosen", width: 3.8 },
      ],
      rows: disputed.slice(0, MOST_DISPUTES).map(({ layout, criterion, agreement, terms }) => ({
        cells: [
          layout,
          criterion,
          coefficient(agreement),
          terms.map(({ name, count }) => `${count}\u00a0${name}`).join(", "),
        ],
      })),
    },
  };
}
