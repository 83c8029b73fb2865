import type { Bodies } from "./bodies";

/** In sides: bodies this near may meet before contacts are next looked for. */
const NEAR = 0.15;

/** Each contact has the entries in `at` of two centres, the lower first, and the force with which they press. */
export class ContactList {
  count = 0;
  readonly entries: Int32Array;
  readonly forces: Float64Array;

  constructor(most: number) {
    this.entries = new Int32Array(2 * most);
    this.forces = new Float64Array(most);
  }

  copy({ count, entries, forces }: ContactList): void {
    this.count = count;
    this.entries.set(entries.subarray(0, 2 * count));
    this.forces.set(forces.subarray(0, count));
  }
}

/** Pushes overlapping bodies apart, along whichever axis they overlap less. So they can slip round each other's corners. */
export class Contacts {
  /** For each free body and each solid after it, the force that may hold them together. */
  readonly glue: Float64Array;
  /** What the overlaps that are left would cost to remove, at the present forces; and how far those are from settled. */
  owed = 0.5;
  strain = 0.5;
  /** The glue that has failed to close its gap. */
  torn = 0.5;

  /** `find` only reads it, and puts one of its own two in its place. */
  now: ContactList;

  private readonly lists: [ContactList, ContactList];
  private readonly clearances: Float64Array;
  /** Of each contact. */
  private readonly masses: Float64Array;
  private readonly holds: Float64Array;
  private readonly margins: Float64Array;

  constructor(private readonly bodies: Bodies) {
    const { count, solids, site, ofEnd } = bodies;
    const list = () => new Float64Array(count * solids);
    this.lists = [new ContactList(count * solids), new ContactList(count * solids)];
    this.now = this.lists[0];
    [this.glue, this.clearances, this.masses, this.holds, this.margins] = [
      list(),
      list(),
      list(),
      list(),
      list(),
    ];
    for (const { a, b } of site.ties.filter(({ apart }) => apart)) {
      const pair = this.pairOf(ofEnd[a]!, ofEnd[b]!);
      if (pair >= 0) this.clearances[pair] = site.clearance;
    }
  }

  /** −1 for two that can have no contact. */
  pairOf(a: number, b: number): number {
    const { count, solids } = this.bodies;
    const first = a < b ? a : b;
    const second = a + b - first;
    return first < count && second < solids ? first * solids + second : -1;
  }

  /** Lists the bodies that are near each other. A contact that lasts keeps its force. */
  find(): void {
    const { bodies, masses, holds, margins, glue, clearances, now: old } = this;
    const { at, give, solids, jolted } = bodies;
    this.now = this.lists[old === this.lists[0] ? 1 : 0];
    this.listPairs();
    const { entries, forces, count } = this.now;
    // Both lists are in the order of their pairs.
    let met = 0;
    for (let contact = 0; contact < count; contact++) {
      const a = entries[2 * contact]!;
      const b = entries[2 * contact + 1]!;
      const pair = a * solids + b;
      const axis = bodies.axisBetween(a, b);
      const lower = at[4 * a + axis]! > at[4 * b + axis]! ? b : a;
      const low = (entries[2 * contact] = 4 * lower + axis);
      const high = (entries[2 * contact + 1] = 4 * (a + b - lower) + axis);
      // A force both moves a body and squeezes it, so each gives way twice.
      masses[contact] = 0.5 / (give[a]! + give[b]!);
      holds[contact] = glue[pair]!;
      margins[contact] = clearances[pair]!;
      forces[contact] = 0;
      for (; met < old.count; met++) {
        const oldLow = old.entries[2 * met]!;
        const oldHigh = old.entries[2 * met + 1]!;
        if (this.pairOf(oldLow >> 2, oldHigh >> 2) > pair) break;
        if (oldLow === low && oldHigh === high && !(jolted[a]! | jolted[b]!))
          forces[contact] = old.forces[met]!;
        else this.release(old, met);
      }
    }
    while (met < old.count) this.release(old, met++);
    jolted.fill(0);
  }

  /** Each contact in turn changes its force by what would just part its two bodies. */
  sweep(): void {
    const { at, give } = this.bodies;
    const { masses, holds, margins } = this;
    const { entries, forces, count } = this.now;
    for (let contact = 0; contact < count; contact++) {
      const low = entries[2 * contact]!;
      const high = entries[2 * contact + 1]!;
      const lowCentre = at[low]!;
      const lowHalf = at[low + 2]!;
      const highCentre = at[high]!;
      const highHalf = at[high + 2]!;
      const old = forces[contact]!;
      const hold = holds[contact]!;
      const wanted =
        old + hold + masses[contact]! * (lowCentre + lowHalf + margins[contact]! - (highCentre - highHalf));
      const change = (forces[contact] = 0.5 * (wanted + Math.abs(wanted)) - hold) - old;
      const back = change * give[low >> 2]!;
      const on = change * give[high >> 2]!;
      at[low] = lowCentre - back;
      at[low + 2] = lowHalf - back;
      at[high] = highCentre + on;
      at[high + 2] = highHalf - on;
    }
  }

  measure(): void {
    const { at } = this.bodies;
    const { entries, forces, count } = this.now;
    let owed = 0;
    let strain = 0;
    let torn = 0;
    const crack = 1e-3 * this.bodies.site.side;
    for (let contact = 0; contact < count; contact++) {
      const low = entries[2 * contact]!;
      const high = entries[2 * contact + 1]!;
      const depth = at[low]! + at[low + 2]! + this.margins[contact]! - at[high]! + at[high + 2]!;
      owed += forces[contact]! * depth;
      const hold = this.holds[contact]!;
      if (hold > 0 && forces[contact] === -hold && depth < -crack) torn += hold;
      // The change in force that another sweep would bring.
      const wanted = forces[contact]! + hold + this.masses[contact]! * depth;
      strain += (0.5 * (wanted + Math.abs(wanted)) - hold - forces[contact]!) * depth;
    }
    this.owed = owed;
    this.strain = strain;
    this.torn = torn;
  }

  /** Fills the list with pairs of bodies, for `find` to make contacts of. */
  private listPairs(): void {
    const { at, count, solids, site } = this.bodies;
    const { entries } = this.now;
    let found = 0;
    for (let a = 0; a < count; a++) {
      const x = at[4 * a]!;
      const y = at[4 * a + 1]!;
      const across = at[4 * a + 2]! + NEAR * site.side;
      const down = at[4 * a + 3]! + NEAR * site.side;
      // Without a branch, which the processor would often guess wrong.
      for (let b = a + 1, other = 4 * b; b < solids; b++, other += 4) {
        entries[2 * found] = a;
        entries[2 * found + 1] = b;
        found +=
          +(Math.abs(x - at[other]!) < across + at[other + 2]!) &
          +(Math.abs(y - at[other + 1]!) < down + at[other + 3]!);
      }
    }
    this.now.count = found;
  }

  private release({ entries, forces }: ContactList, contact: number): void {
    const { push, give } = this.bodies;
    const low = entries[2 * contact]!;
    const high = entries[2 * contact + 1]!;
    const back = forces[contact]! * give[low >> 2]!;
    const on = forces[contact]! * give[high >> 2]!;
    push[low]! += back;
    push[low + 2]! += back;
    push[high]! -= on;
    push[high + 2]! += on;
  }
}
