import { clsx } from "clsx";
import { ArrowRight } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { count } from "@/lib/common/wording";
import { nearestChoice, priorityQuestions, RATIOS } from "@/lib/decision/priority-questions";
import { cellKey } from "@/lib/decision/rounds";
import type { PriorityBrief } from "@/lib/record/round";
import { type Compared, PairwiseQuestions } from "../criteria/pairwise-questions";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { OrderList } from "../ui/order-list";
import { ProgressBar } from "../ui/progress-bar";
import { Segments } from "../ui/segments";
import { Time } from "../ui/time";
import { Gallery } from "./gallery";
import { LastLook, SubmitSheet } from "./last-look";
import { OneAtATime } from "./one-at-a-time";
import { isAnswered, isAsked, type RoundCell, type SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

type View = "rate" | "compare" | "importance" | "review";

interface OpenSheetProps {
  sheet: LiveSheet;
  round: SeatRound;
  /** A place in the page's header. What shows there stays in sight, and neither covers nor moves a button. */
  inHeader: HTMLElement | null;
}

export function OpenSheet({ sheet, round, inHeader }: OpenSheetProps) {
  const { layouts, criteria, priorities } = round;
  const ratings: RoundCell[] = useMemo(
    () =>
      layouts
        .flatMap((layout) => criteria.map(({ id }) => ({ subjectId: layout.id, criterionId: id })))
        .filter((cell) => isAsked(round, cell)),
    [round, layouts, criteria],
  );
  // With their keys, or each tap would spell a thousand of them anew.
  const keyed = useMemo(() => ratings.map((cell) => ({ cell, key: cellKey(cell) })), [ratings]);
  const isOpen = (key: string) => !isAnswered(sheet.answers.get(key));
  const unrated = keyed.filter(({ key }) => isOpen(key)).map(({ cell }) => cell);
  const onImportance = priorityQuestions(priorities);
  const open = unrated.concat(onImportance.filter((cell) => isOpen(cellKey(cell))));
  const total = ratings.length + onImportance.length;
  const viewOf = (cell?: RoundCell): View =>
    !cell ? "review" : layouts.some(({ id }) => id === cell.subjectId) ? "rate" : "importance";

  const [view, setView] = useState(viewOf(open[0]));
  const firstCell = viewOf(open[0]) === "rate" ? open[0] : ratings[0];
  const [cell, setCell] = useState(firstCell);
  // Whoever comes back goes on at their first open question. Answers that wait on the device may move it.
  const [hasResumed, setResumed] = useState(sheet.isLive);
  if (sheet.isLive && !hasResumed) {
    setResumed(true);
    // After a tap it moves on within the layout only, as after any other.
    if (sheet.answeredEarly) setCell(open.find(({ subjectId }) => subjectId === cell?.subjectId) ?? cell);
    else {
      setView(viewOf(open[0]));
      setCell(firstCell);
    }
  }
  const stage = useRef<HTMLDivElement>(null);

  function show(view: View) {
    flushSync(() => setView(view));
    scrollTo({ top: 0 });
    // The control that had the focus may have gone with the old view.
    if (document.activeElement === document.body) stage.current?.focus({ preventScroll: true });
  }

  function edit(at: RoundCell) {
    if (viewOf(at) === "rate") setCell(at);
    show(viewOf(at));
  }

  const done = total - open.length;
  const titles = {
    ...(cell && { rate: "Rate", compare: "Compare" }),
    ...(priorities && { importance: "Importance" }),
    review: "Last look",
  };
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 sm:gap-x-6">
        <Segments label="Views" titles={titles} current={view} onChoose={show} />
        <div className="ml-auto flex min-w-20 flex-1 items-center gap-3 text-xs text-muted tabular-nums sm:max-w-96">
          <p className="shrink-0">
            {done} of {total} rated
          </p>
          <ProgressBar label="Your progress" value={done} of={total} />
        </div>
      </div>
      {open.length === 0 &&
        view !== "review" &&
        inHeader &&
        createPortal(<AllAnswered sheet={sheet} />, inHeader)}
      <UnsubmittedAnswers sheet={sheet} round={round} onUsed={() => show("review")} />
      <div
        ref={stage}
        role="group"
        aria-label={titles[view]}
        tabIndex={-1}
        className="space-y-3 outline-none sm:space-y-4"
      >
        {view === "rate" && cell && (
          <OneAtATime
            sheet={sheet}
            round={round}
            cell={cell}
            onMove={setCell}
            onEnd={() => show(priorities ? "importance" : "review")}
          />
        )}
        {view === "compare" && cell && (
          <Gallery
            sheet={sheet}
            round={round}
            cell={cell}
            ratings={ratings}
            open={unrated}
            onMove={(to) =>
              setCell(
                isAsked(round, to) ? to : ratings.find(({ criterionId }) => criterionId === to.criterionId),
              )
            }
          />
        )}
        {view === "importance" && priorities && (
          <Importance sheet={sheet} priorities={priorities} onEnd={() => show("review")} />
        )}
        {view === "review" && <LastLook sheet={sheet} round={round} open={open} onEdit={edit} />}
      </div>
      {round.deadline && (
        <p className="text-sm text-muted">
          Submit by <Time at={new Date(round.deadline)} zone />, when the round closes.
        </p>
      )}
    </>
  );
}

function AllAnswered({ sheet }: { sheet: LiveSheet }) {
  return (
    <div className="flex items-center gap-2 sm:gap-3 **:[[role=alert]]:absolute **:[[role=alert]]:inset-x-3 **:[[role=alert]]:top-13">
      <p
        className={clsx(
          "min-w-0 flex-1 text-xs max-sm:*:block max-sm:*:truncate sm:text-sm",
          sheet.status === "offline" && "max-sm:invisible",
        )}
      >
        <span>All answered.</span> <strong>Submit to be counted.</strong>
      </p>
      <SubmitSheet sheet={sheet} className="whitespace-nowrap" isShort />
    </div>
  );
}

/** Offers back what a designer answered in an earlier round, which closed before they submitted. */
function UnsubmittedAnswers({
  sheet,
  round,
  onUsed,
}: {
  sheet: LiveSheet;
  round: SeatRound;
  onUsed: () => void;
}) {
  const usable = (round.asksAgain ? [] : (round.followUp ?? [])).flatMap(({ own }) =>
    own && isAnswered(own) && !own.concealed && !sheet.answers.has(cellKey(own)) ? own : [],
  );
  // Kept for as long as the page is open, or the buttons below would move at the first answer.
  const [isOffered, setOffered] = useState(usable.length > 0 && sheet.answers.size === 0);
  if (!isOffered || usable.length === 0) return null;

  function use() {
    for (const { stamp, concealed, ...own } of usable) sheet.sync.answer(own, own);
    setOffered(false);
    onUsed();
  }

  return (
    <Notice>
      <p>You gave {count(usable.length, "rating")} in an earlier round, but didn&apos;t submit them.</p>
      <Button tone="primary" onClick={use}>
        Use them now
      </Button>
    </Notice>
  );
}

interface ImportanceProps {
  sheet: LiveSheet;
  priorities: PriorityBrief;
  onEnd: () => void;
}

function Importance({ sheet: { answers, sync }, priorities: { method, criteria }, onEnd }: ImportanceProps) {
  const cellOf = (a: Compared, b: Compared) => ({ subjectId: a.id, criterionId: b.id });
  const answerTo = (a: Compared, b: Compared) => answers.get(cellKey(cellOf(a, b)));

  function ratioOf(a: Compared, b: Compared) {
    const answer = answerTo(a, b);
    return isAnswered(answer) ? (RATIOS[answer?.term ?? -1] ?? null) : undefined;
  }

  const placeOf = (criterion: Compared) => answerTo(criterion, criterion)?.term ?? criteria.length;
  const order = criteria.toSorted((a, b) => placeOf(a) - placeOf(b));
  const isHidden =
    method === "order" && criteria.every((criterion) => answerTo(criterion, criterion)?.concealed);
  function putInOrder(order: Compared[]) {
    order.forEach(
      (criterion, term) =>
        placeOf(criterion) === term || sync.answer(cellOf(criterion, criterion), { term, skipped: false }),
    );
  }

  return (
    <section className="card mx-auto max-w-2xl space-y-4 p-3 sm:p-5">
      <div>
        <h2 className="text-lg font-semibold tracking-tight">What matters most?</h2>
        <p className="text-sm text-muted">
          {method === "order"
            ? "Put the criteria in order, the most important first."
            : "Compare the criteria, two at a time."}{" "}
          This is about the plant, not about any one layout.
        </p>
      </div>
      {isHidden && (
        <Notice>
          You gave an order through an earlier link. It counts and stays hidden, unless you move one here.
        </Notice>
      )}
      {method === "order" ? (
        <OrderList
          label="Your order"
          items={order}
          detail={({ description }) => description}
          onReorder={putInOrder}
        />
      ) : (
        <PairwiseQuestions
          criteria={criteria}
          ratioOf={ratioOf}
          onAnswer={(a, b, ratio) =>
            sync.answer(cellOf(a, b), { term: nearestChoice(ratio), skipped: false })
          }
        />
      )}
      <Button
        size="large"
        tone="primary"
        className="w-full"
        onClick={() => {
          if (method === "order" && !isHidden) putInOrder(order);
          onEnd();
        }}
      >
        {method === "order" ? "This is my order" : "Take a last look"} <ArrowRight />
      </Button>
    </section>
  );
}
