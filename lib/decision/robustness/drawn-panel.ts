import { cornersOf, PanelPool, type PanelRatings, writeMean } from "../panel";

/** Takes the seats that were drawn, and gives each cell's l, m and u: NaN where none of them rated it. */
type Pooling = (drawn: Int32Array) => Float64Array;

/** Pools draws from `seats`. Both ways give the same to the last bit; counting is the quicker. */
export function poolingOf(panel: PanelRatings, seats: number[]): Pooling {
  const bits = 32 - Math.clz32(seats.length);
  const canCount = bits * panel.scale.terms.length <= 31 && seats.every((seat) => panel.weights[seat] === 1);
  return canCount ? byCounting(panel, bits) : byWeighing(panel);
}

function byWeighing(panel: PanelRatings): Pooling {
  const pool = new PanelPool(panel);
  const weights = new Float64Array(panel.designers.length);
  return (drawn) => {
    weights.fill(0);
    for (const seat of drawn) weights[seat]! += panel.weights[seat]!;
    return pool.weigh(weights).corners;
  };
}

/** Of the triangles that are remembered, there are 2 to this power. */
const KEPT_BITS = 13;

/**
 * Where all have an equal say, a cell's triangle follows from how many chose each term. Those counts fit in one
 * integer, with `bits` for each, and the same counts come up again and again. A number holds 52 bits exactly, so in a
 * small panel one sum counts two cells.
 */
function byCounting(panel: PanelRatings, bits: number): Pooling {
  const { terms, scale } = panel;
  const size = scale.terms.length;
  const cells = panel.layouts.length * panel.criteria.length;
  const sums = new Float64Array(bits * size <= 26 ? Math.ceil(cells / 2) : cells);
  const vote = (term = size) => (term < size ? 1 << (bits * term) : 0);
  const votes = terms.map((own) => sums.map((_, at) => vote(own[at]) + vote(own[sums.length + at]) * SECOND));
  const times = new Int32Array(terms.length);
  const counts = new Int32Array(2 * sums.length);
  const corners = new Float64Array(3 * cells);
  const kept = { counts: new Int32Array(1 << KEPT_BITS).fill(-1), corners: new Float64Array(3 << KEPT_BITS) };
  const tally = new Float64Array(size);
  const termCorners = cornersOf(scale);

  function keep(count: number, place: number): void {
    for (let term = 0; term < size; term++) tally[term] = (count >> (bits * term)) & ((1 << bits) - 1);
    writeMean(tally, 0, termCorners, kept.corners, 3 * place);
    kept.counts[place] = count;
  }

  return (drawn) => {
    times.fill(0);
    const seats: number[] = [];
    for (let pick = 0; pick < drawn.length; pick++)
      if (times[drawn[pick]!]!++ === 0) seats.push(drawn[pick]!);
    for (let at = 0; at < seats.length; at += 4) addFour(sums, votes, times, seats, at);
    takeCounts(counts, sums, sums.length < cells);
    lookUp(corners, counts, kept.counts, kept.corners, keep);
    return corners;
  };
}

/** What a vote in a sum's second cell is worth. */
const SECOND = 2 ** 26;

/** Four designers in one pass over the cells take half as long as one in each. Past the last seat, it adds none. */
function addFour(sums: Float64Array, votes: Float64Array[], times: Int32Array, seats: number[], at: number) {
  const votesOf = (next: number) => votes[seats[Math.min(at + next, seats.length - 1)]!]!;
  const timesOf = (next: number) => (at + next < seats.length ? times[seats[at + next]!]! : 0);
  const a = votesOf(0),
    b = votesOf(1),
    c = votesOf(2),
    d = votesOf(3);
  const nA = timesOf(0),
    nB = timesOf(1),
    nC = timesOf(2),
    nD = timesOf(3);
  for (let sum = 0; sum < sums.length; sum++)
    sums[sum]! += nA * a[sum]! + nB * b[sum]! + (nC * c[sum]! + nD * d[sum]!);
}

/** Leaves the sums at 0, for the next draw. */
function takeCounts(counts: Int32Array, sums: Float64Array, holdTwo: boolean): void {
  const share = holdTwo ? 1 / SECOND : 0;
  for (let at = 0; at < sums.length; at++) {
    const second = (sums[at]! * share) | 0;
    counts[at] = sums[at]! - second * SECOND;
    counts[sums.length + at] = second;
    sums[at] = 0;
  }
}

function lookUp(
  corners: Float64Array,
  counts: Int32Array,
  keptCounts: Int32Array,
  keptCorners: Float64Array,
  keep: (count: number, place: number) => void,
): void {
  for (let cell = 0, at = 0; at < corners.length; cell++, at += 3) {
    const count = counts[cell]!;
    const place = Math.imul(count, 0x9e3779b1) >>> (32 - KEPT_BITS);
    if (keptCounts[place] !== count) keep(count, place);
    corners[at] = keptCorners[3 * place]!;
    corners[at + 1] = keptCorners[3 * place + 1]!;
    corners[at + 2] = keptCorners[3 * place + 2]!;
  }
}
