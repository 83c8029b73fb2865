import { SpreadChart } from "../charts/spread-chart";
import { Comments } from "../consensus/comments";
import { answerWords } from "./answer-words";
import { type Cell, keyOf, type Round } from "./sync/types";

/** In a follow-up: what this designer and the panel said of the cell before. */
export function LookBack({ round, cell }: { round: Round; cell: Cell }) {
  const earlier = round.followUp?.find((asked) => keyOf(asked) === keyOf(cell));
  if (!earlier) return null;
  const { own, panel } = earlier;
  const words = own?.concealed ? null : answerWords(round, own);
  return (
    <div className="space-y-2 rounded-lg bg-sunken p-3 text-sm">
      <p>
        {words && (
          <>
            Last time you said <strong>{words}</strong>.{" "}
          </>
        )}
        {panel ? "The panel said:" : "Too few rated this to show their answers."}
      </p>
      {panel && (
        <SpreadChart terms={round.terms} counts={panel.counts} most={Math.max(...panel.counts)} labelled />
      )}
      {panel && <Comments comments={panel.comments.map((comment) => ({ comment }))} />}
    </div>
  );
}
