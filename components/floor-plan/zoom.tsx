"use client";

import { ZoomIn, ZoomOut } from "lucide-react";
import { type CSSProperties, type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "../ui/button";

const LEVELS = [1, 1.5, 2, 3, 4, 6, 8];

/** Zooms by growing its content inside a scrolling frame, so fingers, wheels and arrow keys all pan. It sets `--zoom`. */
export function Zoom({ label, children }: { label: string; children: ReactNode }) {
  const [level, setLevel] = useState(0);
  const frame = useRef<HTMLDivElement>(null);
  const zoom = LEVELS[level] ?? 1;

  function zoomBy(step: number) {
    const view = frame.current;
    if (!view || !LEVELS[level + step]) return;
    const x = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    const y = (view.scrollTop + view.clientHeight / 2) / view.scrollHeight;
    flushSync(() => setLevel(level + step));
    view.scrollTo(x * view.scrollWidth - view.clientWidth / 2, y * view.scrollHeight - view.clientHeight / 2);
  }

  return (
    <div className="w-full space-y-2">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a scrolling region must take the focus */}
      <div ref={frame} role="group" aria-label={label} tabIndex={0} className="max-h-[78svh] overflow-auto">
        <div className="p-1" style={{ width: `${100 * zoom}%`, "--zoom": zoom } as CSSProperties}>
          {children}
        </div>
      </div>
      <div className="flex items-center justify-end gap-1 text-xs text-muted tabular-nums">
        <Button
          size="icon"
          aria-label="Zoom out"
          aria-disabled={level === 0}
          className="aria-disabled:opacity-40"
          onClick={() => zoomBy(-1)}
        >
          <ZoomOut />
        </Button>
        <span aria-live="polite" className="w-11 text-center">
          {level === 0 ? "Fitted" : `${zoom}×`}
        </span>
        <Button size="icon" aria-label="Zoom in" onClick={() => zoomBy(1)}>
          <ZoomIn />
        </Button>
      </div>
    </div>
  );
}
