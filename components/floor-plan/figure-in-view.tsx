"use client";

import { type ComponentProps, startTransition, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Figure } from "./floor-plan";

/** About a screenful, which the server draws. */
const AT_ONCE = 12;

type FigureInViewProps = ComponentProps<typeof Figure> & { place: number; atOnce?: number };

/** For a long list, in which this has `place`: it is drawn once it comes near the screen, or is printed. */
export function FigureInView({ place, atOnce = AT_ONCE, ...props }: FigureInViewProps) {
  const [wasNear, setWasNear] = useState(false);
  const spot = useRef<HTMLDivElement>(null);
  const isDrawn = wasNear || place < atOnce;

  useEffect(() => {
    if (isDrawn || !spot.current) return;
    const draw = () => flushSync(() => setWasNear(true));
    const observer = new IntersectionObserver(
      // In a transition, so that a tap goes first.
      (entries) =>
        entries.some(({ isIntersecting }) => isIntersecting) && startTransition(() => setWasNear(true)),
      { rootMargin: "100% 0px" },
    );
    observer.observe(spot.current);
    addEventListener("beforeprint", draw);
    return () => {
      observer.disconnect();
      removeEventListener("beforeprint", draw);
    };
  }, [isDrawn]);

  return isDrawn ? <Figure {...props} /> : <div ref={spot} className="aspect-3/2 rounded-sm bg-sunken" />;
}
