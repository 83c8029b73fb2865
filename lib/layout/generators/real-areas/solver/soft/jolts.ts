import type { RandomDraws } from "../random-draws";
import type { Bodies } from "./bodies";

/** Returns a function that makes one random change to the bodies. It ignores overlaps, which the forces then sort out. */
export function randomJolts(bodies: Bodies, draws: RandomDraws): () => void {
  const { at, count, quarters, least, jolted, ofEnd, site } = bodies;
  const partners = Array.from({ length: count }, (): number[] => []);
  for (const { a, b } of site.ties.filter(({ weight }) => weight > 0)) {
    partners[ofEnd[a]!]?.push(ofEnd[b]!);
    partners[ofEnd[b]!]?.push(ofEnd[a]!);
  }
  // Neighbours may be across an aisle.
  const near = (site.aisles.length > 0 ? 0.4 : 0.2) * site.side;

  const anyone = () => draws.below(count);
  const partner = (body: number) => partners[body]![draws.below(partners[body]!.length)] ?? anyone();
  const eitherWay = () => 2 * draws.share() - 1;

  function neighbour(body: number): number {
    let chosen = body;
    for (let other = 0, met = 0; other < count; other++) {
      const isNear = other !== body && bodies.gap(body, other, 0) < near && bodies.gap(body, other, 1) < near;
      if (isNear && draws.below(++met) === 0) chosen = other;
    }
    return chosen;
  }

  /** With half the width given, as far as its shape allows. */
  function put(body: number, x: number, y: number, across: number): void {
    at[4 * body] = x;
    at[4 * body + 1] = y;
    at[4 * body + 2] = Math.min(Math.max(across, least[body]!), quarters[body]! / least[body]!);
    at[4 * body + 3] = quarters[body]! / at[4 * body + 2]!;
    jolted[body] = 1;
  }

  /** Half a width. As often as not it is one of the extremes, since thin departments get closest. */
  function anyWidth(body: number): number {
    const narrowest = least[body]!;
    const kind = draws.below(4);
    const share = kind < 2 ? kind : draws.share();
    return narrowest + (quarters[body]! / narrowest - narrowest) * share * share;
  }

  function reshape(body: number): void {
    const x = at[4 * body]! + eitherWay() * at[4 * body + 2]!;
    put(body, x, at[4 * body + 1]! + eitherWay() * at[4 * body + 3]!, anyWidth(body));
  }

  /** Each takes the other's width, its proportions or its height. */
  function swap(a: number, b: number): void {
    const x = at[4 * a]!;
    const y = at[4 * a + 1]!;
    const across = at[4 * a + 2]!;
    const ratio = quarters[a]! / quarters[b]!;
    const kind = draws.below(3);
    const scale = kind === 0 ? 1 : kind === 1 ? Math.sqrt(ratio) : ratio;
    put(a, at[4 * b]!, at[4 * b + 1]!, at[4 * b + 2]! * scale);
    put(b, x, y, across / scale);
  }

  /** On one of the other's walls or just beyond it: in the middle, at either end, or anywhere. */
  function putBeside(body: number, other: number): void {
    put(body, at[4 * other]!, at[4 * other + 1]!, anyWidth(body));
    const axis = draws.below(2);
    const out = at[4 * other + 2 + axis]! + 0.9 * draws.below(2) * at[4 * body + 2 + axis]!;
    at[4 * body + axis]! += draws.below(2) ? out : -out;
    const wall = at[4 * other + 3 - axis]!;
    const toEnd = wall - at[4 * body + 3 - axis]!;
    const kind = draws.below(4);
    at[4 * body + 1 - axis]! += kind === 3 ? eitherWay() * wall : (kind - 1) * toEnd;
  }

  /** The least box around two bodies, as a body's four entries. */
  const frame = new Float64Array(4);

  /** Mirrors all whose centres lie in the box around two of them. To turn them, it also swaps across for down. */
  function mirror(a: number, b: number, turns: boolean): void {
    for (let axis = 0; axis < 2; axis++) {
      const own = 4 * a + axis;
      const other = 4 * b + axis;
      const start = Math.min(at[own]! - at[own + 2]!, at[other]! - at[other + 2]!);
      const end = Math.max(at[own]! + at[own + 2]!, at[other]! + at[other + 2]!);
      frame[axis] = (start + end) / 2;
      frame[axis + 2] = (end - start) / 2;
    }
    const flips = turns ? draws.below(4) : 1 + (draws.below(5) >> 1);
    const width = flips & 1 ? -frame[2]! : frame[2]!;
    const height = flips & 2 ? -frame[3]! : frame[3]!;
    for (let body = 0; body < count; body++) {
      const x = (at[4 * body]! - frame[0]!) / frame[2]!;
      const y = (at[4 * body + 1]! - frame[1]!) / frame[3]!;
      if (Math.abs(x) >= 1 || Math.abs(y) >= 1) continue;
      const across = turns ? (at[4 * body + 3]! * frame[2]!) / frame[3]! : at[4 * body + 2]!;
      put(body, frame[0]! + width * (turns ? y : x), frame[1]! + height * (turns ? x : y), across);
    }
  }

  const flip = (a: number, b: number) => mirror(a, b, false);
  const turn = (a: number, b: number) => mirror(a, b, true);
  const nextButOne = (body: number) => neighbour(neighbour(body));
  const byPartner = (body: number) => neighbour(partner(body));
  const deck: [jolt: (body: number, other: number) => void, other: (body: number) => number][] = [
    [reshape, anyone],
    [swap, neighbour],
    [swap, byPartner],
    [swap, anyone],
    [putBeside, partner],
    [putBeside, neighbour],
    [putBeside, byPartner],
    [flip, neighbour],
    [flip, nextButOne],
    [flip, anyone],
    [turn, neighbour],
    [turn, nextButOne],
  ];

  return () => {
    const card = deck[draws.below(deck.length)]!;
    const body = anyone();
    const other = card[1](body);
    // Only free bodies change places, but one can be put beside anything.
    if (other !== body && (other < count || card[0] === putBeside)) card[0](body, other);
    else reshape(body);
  };
}
