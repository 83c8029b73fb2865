import { count } from "@/lib/wording";
import { event, fileLine, type FileRecord, inputEvent } from "./event";

export interface RecordedAnswer {
  term: number | null;
  /** The term's name, so that the entry reads by itself. */
  word: string | null;
  skipped: boolean;
  comment: string;
}

export interface RatingChange {
  subjectId: string;
  criterionId: string;
  /** "Layout 3 on Flexibility". */
  question: string;
  from: RecordedAnswer | null;
  to: RecordedAnswer | null;
}

function answerWords(answer: RecordedAnswer | null): string {
  const word = answer?.word ?? (answer?.skipped ? "can't judge" : "no answer");
  return answer?.comment ? `${word} (“${answer.comment}”)` : word;
}

function ratingLine({ question, from, to }: RatingChange): string {
  return `${question}: ${from ? `from ${answerWords(from)} to ` : ""}${answerWords(to)}`;
}

interface InRound {
  round: number;
}

export const roundEvents = {
  "round.opened": inputEvent<
    InRound & { roundId: string; briefHash: string; layouts: number; criteria: number; showMeasures: boolean }
  >(
    ({ round, layouts, criteria, showMeasures }) =>
      `opened round ${round} on ${count(layouts, "layout")} and ${count(criteria, "criterion", "criteria")}, ` +
      `with the measures ${showMeasures ? "shown to" : "hidden from"} designers`,
  ),
  "round.closed": inputEvent<InRound & { submitted: number; designers: number }>(
    ({ round, submitted, designers }) =>
      `closed round ${round}, with ${submitted} of ${count(designers, "designer")} submitted`,
  ),
  "sheet.submitted": event<InRound>(({ round }) => `submitted their ratings for round ${round}`),
  "sheet.reopened": event<InRound>(({ round }) => `reopened their ratings for round ${round}`),
};

export const ratingEvents = {
  "rating.saved": event<InRound, RatingChange>(({ round }, change) =>
    change ? `rated ${ratingLine(change)}` : `saved a rating, sealed until round ${round} closes`,
  ),
  "sheet.entered": event<
    InRound & { memberId: string; designer: string; ratings: number; file: FileRecord | null },
    { changes: RatingChange[] }
  >(
    ({ designer, ratings, round }, sealed) =>
      `entered and submitted ${count(ratings, "rating")} on behalf of ${designer}` +
      (sealed ? ` in round ${round}` : `, sealed until round ${round} closes`),
    ({ file }, sealed) => [...(sealed ? fileLine(file) : []), ...(sealed?.changes.map(ratingLine) ?? [])],
  ),
};

interface OfRequest {
  requestId: string;
  layout: string;
  analysis: number;
  analysisHash: string;
}

const hashLine = ({ analysis, analysisHash }: { analysis: number; analysisHash: string }) =>
  `Analysis ${analysis} has the hash ${analysisHash}`;

type Signed = OfRequest & { email: string; meaning: string; comment: string; bySubmitter: boolean };

const signedLines = (signed: Signed) => [`Signed as ${signed.email}: “${signed.meaning}”`, hashLine(signed)];

export const decisionEvents = {
  "analysis.run": event<{ analysis: number; analysisHash: string; model: string; first: string[] }>(
    ({ analysis, model, first }) =>
      `ran analysis ${analysis} with the ${model} model: ${first.join(" and ")} came first`,
    (payload) => [hashLine(payload)],
  ),
  "approval.requested": event<OfRequest & { rank: number; reason: string }>(
    ({ layout, rank, reason }) =>
      `sent ${layout}, ranked ${rank}, for approval${reason ? `: “${reason}”` : ""}`,
    (payload) => [hashLine(payload)],
  ),
  "approval.given": event<Signed>(
    ({ layout, bySubmitter, comment }) =>
      `approved ${layout}${bySubmitter ? ", their own request, as the project allows" : ""}` +
      (comment ? `: “${comment}”` : ""),
    signedLines,
  ),
  "approval.returned": event<Signed>(
    ({ layout, comment }) => `sent ${layout} back: “${comment}”`,
    signedLines,
  ),
  "approval.withdrawn": event<OfRequest>(({ layout }) => `withdrew the request to approve ${layout}`),
  "approval.lapsed": event<OfRequest>(
    ({ layout }) => `changed an input, so the request to approve ${layout} lapsed`,
  ),
};
