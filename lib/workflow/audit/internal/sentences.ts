import { count, formatMeasure, listOf, namesOf } from "@/lib/common/wording";
import { pinWords } from "@/lib/decision/rounds";
import { GENERATOR_TITLES } from "@/lib/layout/generators/titles";
import type { Hall } from "@/lib/record/hall";
import type { PlantDepartment, PlantSettings } from "@/lib/record/plant";
import type { Term } from "@/lib/record/scale";
import type {
  Action,
  KeptFile,
  MeasureChange,
  PayloadOf,
  RatingChange,
  SealedOf,
} from "@/lib/record/trail/events";
import { howConfirmed } from "@/lib/report/outcome";
import type { Differences } from "../../core/change";

type Words<A extends Action, Text> = (payload: PayloadOf<A>, sealed: SealedOf<A> | null) => Text;

/** For each kind of entry, what follows the actor's name, and then any lines of detail. */
type Wording = { [A in Action]: [sentence: Words<A, string>, details?: Words<A, string[]>] };

const fileLine = (file: KeptFile | null) => (file ? [`From ${file.name}, SHA-256 ${file.sha256}`] : []);

type Value = string | number | boolean | null;

function differenceLines(
  changes: Differences<Record<string, Value>>,
  labels: Record<string, string>,
): string[] {
  function show(value: Value): string {
    if (typeof value === "boolean") return value ? "yes" : "no";
    return typeof value === "string" ? `“${value}”` : String(value ?? "none");
  }
  return Object.entries(labels).flatMap(([key, label]) => {
    const change = changes[key];
    return change ? [`${label}: from ${show(change.from)} to ${show(change.to)}`] : [];
  });
}

const measureLine = ({ layout, criterion, from, to }: MeasureChange) =>
  `${criterion} of ${layout}: from ${from ?? "empty"} to ${to ?? "empty"}`;

const termsLine = (terms: Term[]) =>
  terms.map(({ name, triangle }) => `${name} (${triangle.join(", ")})`).join("; ");

const figureLine = ({
  planHash,
  pictureHash,
}: Pick<PayloadOf<"layout.revised">["to"], "planHash" | "pictureHash">) =>
  `floor plan ${planHash ?? "none"}, picture ${pictureHash ?? "none"}`;

const projectWords = {
  "project.created": [({ name }) => `created the project “${name}”`],
  "project.edited": [
    () => "changed the project's settings",
    ({ changes }) =>
      differenceLines(changes, {
        name: "Name",
        description: "Description",
        allowSelfApproval: "Whoever submits may also approve",
        approvalsNeeded: "Signatures needed (none means all managers)",
      }),
  ],
  "project.reopened": [({ reason }) => `reopened the approved project: “${reason}”`],
  "project.copied": [
    ({ from }) => `copied the plant and the criteria from “${from.name}”`,
    ({ auditCount, auditHead }) => [
      `That project's trail ended at entry ${auditCount}, with the hash ${auditHead}`,
    ],
  ],
  "project.imported": [
    ({ fingerprint }) => `imported the project from a bundle signed with the key ${fingerprint}`,
    ({ entries, bundleHash }) => [
      `The first ${count(entries, "entry", "entries")} came with it`,
      `The bundle has the SHA-256 ${bundleHash}`,
    ],
  ],
} satisfies Partial<Wording>;

const criterionWords = {
  "criterion.added": [
    ({ name, kind, direction }) =>
      `added the ${kind} criterion “${name}”, where ${direction === "cost" ? "lower" : "higher"} is better`,
    ({ limit }) => (typeof limit === "number" ? [`Least acceptable: ${limit}`] : []),
  ],
  "criterion.edited": [
    ({ name }) => `edited the criterion “${name}”`,
    ({ changes }) =>
      differenceLines(changes, {
        name: "Name",
        description: "Description",
        direction: "Direction",
        formula: "Computed as",
        unit: "Unit",
        limit: "Least acceptable",
      }),
  ],
  "criterion.removed": [
    ({ name }) => `removed the criterion “${name}”`,
    ({ measures }) => measures.map(measureLine),
  ],
  "criteria.ordered": [
    ({ to }) => `changed the order of importance to ${to.join(", ")}`,
    ({ from }) => [`Before: ${from.join(", ")}`],
  ],
  "scale.chosen": [({ from, to }) => `changed the scale from ${from} terms to ${to}`],
  "scale.defined": [
    ({ to }) => `defined a scale of the project's own: ${namesOf(to).join(", ")}`,
    ({ from, to }) => [`Before: ${termsLine(from)}`, `Now: ${termsLine(to)}`],
  ],
} satisfies Partial<Wording>;

const layoutWords = {
  "layouts.added": [
    ({ layouts, file }) => `${file ? "imported" : "added"} ${listOf(namesOf(layouts), 3)}`,
    ({ layouts, file }) => [
      ...fileLine(file),
      ...layouts.map((layout) => `${layout.name} (${layout.origin}): ${figureLine(layout)}`),
    ],
  ],
  "layout.revised": [
    ({ name, from, to }) =>
      `changed the ${from.planHash === to.planHash ? "picture" : "floor plan"} of ${name}`,
    ({ from, to }) => [
      `Before: ${figureLine(from)}`,
      `Now: ${figureLine(to)}`,
      ...(to.pictureSourceHash
        ? [`The picture was made from the file with SHA-256 ${to.pictureSourceHash}`]
        : []),
    ],
  ],
  "measures.computed": [
    ({ changes }) => `had ${count(changes.length, "measure")} computed from the floor plans`,
    ({ changes }) => changes.map(measureLine),
  ],
  "layout.renamed": [({ from, to }) => `renamed the layout “${from}” to “${to}”`],
  "layout.removed": [
    ({ name }) => `removed the layout “${name}”`,
    ({ measures }) => measures.map(measureLine),
  ],
  "measures.set": [
    ({ changes, file }) =>
      changes.length === 1 && changes[0]
        ? `changed ${measureLine(changes[0])}`
        : `${file ? "imported" : "changed"} ${count(changes.length, "measure")}`,
    ({ changes, file }) => [...fileLine(file), ...(changes.length > 1 ? changes.map(measureLine) : [])],
  ],
  "departments.named": [
    ({ changes }) => `named ${count(changes.length, "department")}`,
    ({ changes }) => changes.map(({ code, from, to }) => `${code}: from “${from}” to “${to}”`),
  ],
} satisfies Partial<Wording>;

const CHARTS = { flows: "flow chart", unitCosts: "unit-cost chart", relationships: "relationship chart" };

const SETTINGS: Record<keyof Hall | keyof PlantSettings, string> = {
  width: "Width",
  height: "Depth",
  cellSize: "Cell size",
  unit: "Unit",
  outline: "Outline",
  obstacles: "Obstacles",
  columns: "Columns",
  aisles: "Aisles",
  docks: "Docks",
  fixed: "Fixed departments",
  frontage: "Least length along an aisle",
  wallHeight: "Wall height",
  wallCost: "Wall cost",
  walls: "Walls counted",
  background: "Drawing",
  origin: "Corner in the drawing",
  distance: "Distance",
  closenessValues: "Values of the letters",
  currency: "Currency",
  period: "Period",
  rate: "Rate for a unit of length",
  moveRate: "Rate for moving",
};

/** Entries from the time of version 1 of the plant speak of a grid. */
const GRID_SETTINGS = { rows: "Rows", blocked: "Cells that can't be used" };

function departmentWords(department: PlantDepartment | null): string {
  if (!department) return "none";
  const { name, area, fixed, moveCost } = department;
  return `“${name}”, area ${area ?? "not set"}${fixed ? ", fixed" : ""}${moveCost === null ? "" : `, ${moveCost} to move`}`;
}

const plantWords = {
  "plant.edited": [
    () => "edited the plant's settings",
    ({ changes }) => differenceLines(changes, { ...SETTINGS, ...GRID_SETTINGS }),
  ],
  "hall.edited": [
    ({ file }) => (file ? "took the hall from a drawing" : "edited the hall"),
    ({ changes, file }) => [...fileLine(file), ...differenceLines(changes, SETTINGS)],
  ],
  "case.outdated": [() => "changed what savings and paybacks rest on"],
  "today.marked": [
    ({ from, to }) =>
      to ? `marked “${to.name}” as today's layout` : `unmarked “${from?.name}” as today's layout`,
  ],
  "routings.set": [
    ({ changes, matches, file }) =>
      changes.length > 0 || file
        ? `${file ? "imported" : "edited"} the routings, changing ${count(changes.length, "product")}`
        : `matched ${count(matches.length, "work centre")}`,
    ({ changes, matches, file }) => [
      ...fileLine(file),
      ...[...changes, ...matches].map(
        ({ name, from, to }) => `${name}: from ${from ?? "none"} to ${to ?? "none"}`,
      ),
    ],
  ],
  "chart.set": [
    ({ chart, changes, file }) =>
      `${file ? "imported" : "edited"} the ${CHARTS[chart]}, changing ${count(changes.length, "cell")}`,
    ({ changes, file }) => [
      ...fileLine(file),
      ...changes.map(
        ({ pair, from, to }) => `${pair.join(" to ")}: from ${from ?? "empty"} to ${to ?? "empty"}`,
      ),
    ],
  ],
  "departments.set": [
    ({ changes, file }) => `${file ? "imported" : "edited"} ${count(changes.length, "department")}`,
    ({ changes, file }) => [
      ...fileLine(file),
      ...changes.map(
        ({ code, from, to }) => `${code}: from ${departmentWords(from)} to ${departmentWords(to)}`,
      ),
    ],
  ],
} satisfies Partial<Wording>;

const jobWords = {
  "job.started": [({ title }) => `started “${title}”`],
  "job.stopped": [({ title }) => `stopped “${title}” early`],
  "job.cancelled": [({ title }) => `cancelled “${title}”`],
} satisfies Partial<Wording>;

const ANSWERED: Record<PayloadOf<"trade-off.answered">["answer"], string> = {
  basis: "refused",
  offer: "took",
  equal: "found even",
};

const generationWords = {
  "generator.set-up": [
    ({ purpose, changes }) =>
      `set up “${Object.entries(GENERATOR_TITLES).find(([name]) => name === purpose)?.[1].title ?? purpose}”, changing ${count(changes.length, "value")}`,
    ({ changes }) =>
      changes.map(({ what, from, to }) => `${what}: from ${from ?? "empty"} to ${to ?? "empty"}`),
  ],
  "trade-offs.begun": [
    ({ about }) => `began the trade-off questions for the ${about}`,
    ({ stakes }) =>
      stakes.map(
        ({ name, basis, loss, firstGain }) =>
          `${name}: ${formatMeasure(basis)} at the start, ${formatMeasure(loss)} to lose, ${formatMeasure(firstGain)} to gain at first`,
      ),
  ],
  "trade-off.answered": [
    ({ worse, better, loss, gain, answer }) =>
      `${ANSWERED[answer]} the offer of ${formatMeasure(loss)} worse on ${worse} for ${formatMeasure(gain)} better on ${better}`,
  ],
  "trade-off.reopened": [
    ({ worse, better, answers }) =>
      `took back ${count(answers.length, "answer")} on ${worse} against ${better}`,
  ],
} satisfies Partial<Wording>;

const DELIVERY = {
  mailed: "sent by mail only",
  shown: "shown to the lead",
  own: "for the lead's own seat",
};

const panelWords = {
  "people.imported": [({ role }) => `imported a list of ${role}s`, ({ file }) => fileLine(file)],
  "member.added": [({ name, email, role }) => `added ${name}${email ? ` (${email})` : ""} as a ${role}`],
  "member.addressed": [({ name, email }) => `gave ${name} the address ${email}`],
  "member.joined": [({ role }) => `accepted the invitation to be a ${role}`],
  "member.removed": [({ name, role }) => `removed ${name} as a ${role}`],
  "member.reset": [
    ({ name, shownTo }) => `noted that the password of ${name} was set through a link shown to ${shownTo}`,
  ],
  "member.weighted": [
    ({ name, from, to }) => `changed the weight of ${name} from ${from} to ${to}, for rounds to come`,
  ],
  "link.issued": [({ name, delivery }) => `made a link for ${name}, ${DELIVERY[delivery]}`],
  "link.mailed": [
    ({ name, email }) => `handed the link for ${name} to the mail server, addressed to ${email}`,
  ],
  "link.started": [({ delivery }) => `pressed Start on a link that was ${DELIVERY[delivery]}`],
  "link.revoked": [({ name }) => `revoked the link of ${name}`],
} satisfies Partial<Wording>;

function answerWords(answer: RatingChange["to"]): string {
  const word = answer?.word ?? (answer?.skipped ? "can't judge" : "no answer");
  return answer?.comment ? `${word} (“${answer.comment}”)${pinWords(answer)}` : word;
}

function ratingLine({ question, from, to }: RatingChange): string {
  return `${question}: ${from ? `from ${answerWords(from)} to ` : ""}${answerWords(to)}`;
}

const roundWords = {
  "round.opened": [
    ({ round, layouts, criteria, showMeasures, letters, anonymous, followUp, missing }) =>
      `opened ${anonymous ? "the anonymous " : ""}round ${round} on ` +
      (followUp
        ? `${missing ? "what is missing after" : `${count(followUp.cells, "cell")} of`} round ${followUp.round}, `
        : `${count(layouts, "layout")} and ${count(criteria, "criterion", "criteria")}, `) +
      `with the measures ${showMeasures ? "shown to" : "hidden from"} designers` +
      (letters ? ", and letters in place of the layouts' names" : ""),
    ({ showFlows, showChanges, missing = [] }) => [
      ...(showFlows ? ["Designers can see the flows"] : []),
      ...(showChanges ? ["Designers can see what differs from today"] : []),
      ...missing.map(({ name, questions }) => `${name}: ${count(questions, "question")}`),
    ],
  ],
  "round.closed": [
    ({ round, submitted, designers }) =>
      `closed round ${round}, with ${submitted} of ${count(designers, "designer")} submitted`,
  ],
  "round.scheduled": [
    ({ round }) => `set the deadline and reminders of round ${round}`,
    ({ from, to }) => [
      `Deadline: from ${from.deadline ?? "none"} to ${to.deadline ?? "none"}`,
      `Reminders: from ${from.reminders} to ${to.reminders}`,
    ],
  ],
  "round.reminded": [({ round, designers }) => `reminded ${count(designers, "designer")} of round ${round}`],
  "sheet.submitted": [({ round }) => `submitted their ratings for round ${round}`],
  "sheet.withdrawn": [
    ({ designer, round }) => `withdrew the ratings that a lead had entered for ${designer} in round ${round}`,
  ],
  "sheet.reopened": [({ round }) => `reopened their ratings for round ${round}`],
} satisfies Partial<Wording>;

const ratingWords = {
  "rating.saved": [
    ({ round, anonymous }, change) =>
      change
        ? `rated ${ratingLine(change)}`
        : `saved a rating, sealed ${anonymous ? `for good: round ${round} is anonymous` : `until round ${round} closes`}`,
  ],
  "sheet.entered": [
    ({ designer, ratings, round }, sealed) =>
      `entered and submitted ${count(ratings, "rating")} on behalf of ${designer}` +
      (sealed ? ` in round ${round}` : `, sealed until round ${round} closes`),
    (_, sealed) => (sealed ? [...fileLine(sealed.file), ...sealed.changes.map(ratingLine)] : []),
  ],
} satisfies Partial<Wording>;

const hashLine = ({ analysis, analysisHash }: { analysis: number; analysisHash: string }) =>
  `Analysis ${analysis} has the hash ${analysisHash}`;

const signedLines = (signed: PayloadOf<"approval.returned">) => [
  `Signed as ${signed.email}: “${signed.meaning}”`,
  ...(signed.confirmedBy ? [howConfirmed(signed.confirmedBy)] : []),
  hashLine(signed),
];

const decisionWords = {
  "question.answered": [
    ({ cards: { a, b }, preferred }) =>
      preferred === "equal"
        ? `found “${a}” and “${b}” about equal`
        : `preferred “${preferred === "a" ? a : b}” to “${preferred === "a" ? b : a}”`,
  ],
  "question.withdrawn": [({ cards: { a, b } }) => `took back the answer on “${a}” against “${b}”`],
  "analysis.run": [
    ({ analysis, model, first }) =>
      `ran analysis ${analysis} with the ${model} model: ${first.join(" and ")} came first`,
    (payload) => [
      hashLine(payload),
      ...payload.leftOut.map(({ name, reason }) => `Left out ${name}: “${reason}”`),
    ],
  ],
  "approval.requested": [
    ({ layout, rank, reason }) =>
      `sent ${layout}, ranked ${rank}, for approval${reason ? `: “${reason}”` : ""}`,
    (payload) => [
      hashLine(payload),
      `It needs ${count(payload.needed, "signature")} from: ${payload.deciders.join(", ")}`,
    ],
  ],
  "approval.given": [
    ({ layout, bySubmitter, comment, signatures, needed }) =>
      `approved ${layout}${needed > 1 ? ` (signature ${signatures} of ${needed})` : ""}${bySubmitter ? ", their own request, as the project allows" : ""}` +
      (comment ? `: “${comment}”` : ""),
    signedLines,
  ],
  "approval.returned": [({ layout, comment }) => `sent ${layout} back: “${comment}”`, signedLines],
  "approval.commented": [({ layout, text }) => `commented on the request to approve ${layout}: “${text}”`],
  "approval.withdrawn": [({ layout }) => `withdrew the request to approve ${layout}`],
  "approval.lapsed": [({ layout }) => `changed an input, so the request to approve ${layout} lapsed`],
} satisfies Partial<Wording>;

export const WORDING: Wording = {
  ...projectWords,
  ...layoutWords,
  ...plantWords,
  ...generationWords,
  ...jobWords,
  ...criterionWords,
  ...panelWords,
  ...roundWords,
  ...ratingWords,
  ...decisionWords,
};

const { "rating.saved": _, ...allButSingleRatings } = WORDING;

/** The subjects by which the trail can be filtered. */
export const TOPICS = {
  "no-single-ratings": { title: "All but single ratings", events: allButSingleRatings },
  project: { title: "Project", events: projectWords },
  layouts: { title: "Layouts and measures", events: layoutWords },
  plant: { title: "The plant", events: plantWords },
  generation: { title: "Generators and trade-offs", events: generationWords },
  criteria: { title: "Criteria", events: criterionWords },
  panel: { title: "People and links", events: panelWords },
  rounds: { title: "Rounds", events: roundWords },
  ratings: { title: "Ratings", events: ratingWords },
  decision: { title: "Ranking and approval", events: decisionWords },
  jobs: { title: "Runs started", events: jobWords },
};
