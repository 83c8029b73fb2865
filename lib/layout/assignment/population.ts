import { compare } from "./crossover";
import type { Model } from "./model";

export interface Member {
  places: Int32Array;
  cost: number;
}

/** Good layouts, best first, kept apart so that one family doesn't take over too soon. */
export class Population {
  members: Member[] = [];

  constructor(
    private readonly model: Model,
    private readonly capacity: number,
  ) {}

  /** Two different members, at random. */
  couple(random: () => number): [Int32Array, Int32Array] {
    const { members } = this;
    const first = Math.floor(random() * members.length);
    const second = (first + 1 + Math.floor(random() * (members.length - 1))) % members.length;
    return [members[first]!.places, members[second]!.places];
  }

  /**
   * A newcomer must beat every member within `spacing` departments of it, and then replaces them.
   * Returns its rank from 0, or -1 if it is turned away.
   */
  admit(newcomer: Member, spacing: number): number {
    const { members, model, capacity } = this;
    const better = members.filter(({ cost }) => cost <= newcomer.cost + model.tolerance);
    const isNear = ({ places }: Member) => compare(model, places, newcomer.places).apart <= spacing;
    if (better.length >= capacity || better.some(isNear)) return -1;
    const worse = members.slice(better.length).filter((member) => !isNear(member));
    this.members = [...better, newcomer, ...worse].slice(0, capacity);
    return better.length;
  }
}
