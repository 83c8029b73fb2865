import { MapPin, MessageSquarePlus } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { cellKey } from "@/lib/decision/rounds";
import { scaledBox } from "@/lib/layout/hall/boxes";
import type { Box, Point } from "@/lib/record/hall";
import { pinMarkers, type Pinned } from "../rounds/pin";
import { Button } from "../ui/button";
import { TextArea } from "../ui/form";
import { Notice } from "../ui/notice";
import type { RoundCell, SeatRound } from "./sync/types";
import type { LiveSheet } from "./sync/use-sheet";

interface Props {
  sheet: LiveSheet;
  round: SeatRound;
  cell: RoundCell;
  criterion: string;
  /** Its button then names its criterion. */
  isOneOfTwo: boolean;
  /** Null where there is no floor plan to pin it to. */
  onPin: (() => void) | null;
}

export function CommentBox({ sheet, round: { anonymous }, cell, criterion, isOneOfTwo, onPin }: Props) {
  const { comment = "", pin = [] } = sheet.answers.get(cellKey(cell)) ?? {};
  const [asked, setAsked] = useState(false);
  const label = `Comment on ${criterion}`;
  if (!asked && !comment) {
    return (
      <Button tone="quiet" size="small" className="text-left" onClick={() => setAsked(true)}>
        <MessageSquarePlus /> {isOneOfTwo ? label : "Add a comment"}
      </Button>
    );
  }
  return (
    <div className="w-full space-y-2">
      <TextArea
        label={label}
        hint={`After the round, leads and managers read it ${anonymous ? "without" : "with"} your name, and other designers may read it without.${anonymous ? "" : " The audit trail keeps what you type and then delete."}`}
        rows={2}
        maxLength={2000}
        // eslint-disable-next-line jsx-a11y/no-autofocus -- it replaces the button that was just pressed
        autoFocus={asked}
        value={comment}
        onFocus={() => setAsked(true)}
        onChange={({ target }) => sheet.sync.answer(cell, { comment: target.value })}
      />
      {onPin && (
        <div className="flex flex-wrap gap-2">
          <Button size="small" disabled={!comment.trim()} onClick={onPin}>
            <MapPin /> {pin.length > 0 ? "Move its pin" : "Pin it to a spot"}
          </Button>
          {pin.length > 0 && (
            <Button tone="quiet" size="small" onClick={() => sheet.sync.answer(cell, { pin: [] })}>
              Take the pin away
            </Button>
          )}
        </div>
      )}
    </div>
  );
}

/** The designer's own pins on one layout, and the placing of one. */
export function usePins({ answers, sync }: LiveSheet, { criteria, hall }: SeatRound, subjectId: string) {
  const [placing, setPlacing] = useState<RoundCell | null>(null);
  const pins = criteria.flatMap(({ id: criterionId, name }): Pinned | [] => {
    const { pin, comment } = answers.get(cellKey({ subjectId, criterionId })) ?? {};
    const label = [...name][0] ?? "";
    return pin?.length && comment?.trim() ? { pin, label, title: `Your comment on ${name}` } : [];
  });
  // So that the plan is drawn again only when a pin has changed, and not at every answer.
  const [drawn, setDrawn] = useState(pins);
  if (JSON.stringify(drawn) !== JSON.stringify(pins)) setDrawn(pins);
  const markers = useMemo(() => pinMarkers(drawn, hall), [drawn, hall]);

  function place({ x, y }: Point) {
    const inCells = (length: number) => Number((length / (hall?.cellSize ?? 1)).toPrecision(4));
    if (placing) sync.answer(placing, { pin: [inCells(x), inCells(y)] });
    setPlacing(null);
  }

  return {
    markers,
    onTap: placing?.subjectId === subjectId ? place : undefined,
    begin: (criterionId: string) => setPlacing({ subjectId, criterionId }),
    cancel: () => setPlacing(null),
  };
}

const aboveLabel = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 5 });

interface PinPromptProps {
  round: SeatRound;
  layout: SeatRound["layouts"][number];
  onPlace: (at: Point) => void;
  onCancel: () => void;
}

/** Its buttons are for those who can't point. */
export function PinPrompt({ round: { departments, hall }, layout, onPlace, onCancel }: PinPromptProps) {
  const prompt = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    prompt.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
    return () => void (opener instanceof HTMLElement && opener.focus({ preventScroll: true }));
  }, []);
  return (
    <div ref={prompt} role="group" aria-label="Place the pin" tabIndex={-1} className="outline-none">
      <Notice>
        <p>
          <strong>Tap the spot on the plan</strong>, or choose a department.
        </p>
        <div className="flex flex-wrap gap-1.5">
          {layout.drawing?.shapes.map(({ code, labelBox }) => (
            <Button
              key={code}
              size="small"
              onClick={() => onPlace(aboveLabel(scaledBox(labelBox, hall?.cellSize ?? 1)))}
            >
              {departments.find((department) => department.code === code)?.name ?? code}
            </Button>
          ))}
          <Button tone="quiet" size="small" onClick={onCancel}>
            Cancel
          </Button>
        </div>
      </Notice>
    </div>
  );
}
