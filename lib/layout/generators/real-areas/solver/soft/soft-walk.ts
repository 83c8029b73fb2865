import type { Place } from "../problem";
import type { RandomDraws } from "../random-draws";
import type { Site } from "../site";
import { Bodies } from "./bodies";
import { ContactList, Contacts } from "./contacts";
import { randomJolts } from "./jolts";
import { Pulls } from "./pulls";

// A turn is so many sweeps, with the same contacts and the same ways for the flows.
const SWEEPS = 5;
/** So many take about as long as a round of a tree's walk. */
const turnsInRound = (bodies: number) => Math.min(80, 2800 / bodies);
const MOST_TURNS = 20;

/** In sides: how near walls must be to count as touching, just after a jolt and at rest. */
const FIRST_BLUR = 0.3;
export const LAST_BLUR = 0.02;

// These are in units of cost.
const COLDEST = 0.004;
/** A jolt that adds more than this is dropped before anything has moved. */
const HOPE = 1.5;
/** With less unrest than this, a layout is all but sure to be feasible. */
const AT_REST = 1e-5;

interface Snapshot {
  cost: number;
  bodies: Float64Array;
  pulls: Float64Array;
  contacts: ContactList;
}

/**
 * Anneals a layout of soft rectangles, which knows no cuts. A step jolts a few, lets all of them settle under the pull
 * of the flows and the push of their neighbours, and keeps the outcome by Metropolis's rule.
 *
 * Settling solves the walls' programme roughly, by a primal-dual method that starts from the last layout's forces. Those
 * also price the overlap that is left, so one turn is enough to drop most steps.
 */
export class SoftWalk {
  /** The cheapest layout that has come to rest. Its walls still need shifting to be exact. */
  recordPlaces: Place[] | null = null;

  private recordCost = Infinity;
  /** What it costs to move a usual department one side from all its partners. */
  private readonly unit: number;
  private temperature = 0.5;
  private blur = 0.5;
  private turns = 0.5;
  private readonly bodies: Bodies;
  private readonly contacts: Contacts;
  private readonly pulls: Pulls;
  private readonly jolt: () => void;
  /** Where the walk is, and the last place at which it is known to have had room for all. */
  private readonly kept: Snapshot;
  private readonly sound: Snapshot;

  constructor(
    private readonly site: Site,
    places: Place[],
    private readonly draws: RandomDraws,
  ) {
    const bodies = (this.bodies = new Bodies(site, places));
    this.contacts = new Contacts(bodies);
    this.pulls = new Pulls(bodies, this.contacts, places);
    this.jolt = randomJolts(bodies, draws);
    this.unit = bodies.usualPull * site.side * (site.distance === "squared-euclidean" ? site.side : 1);
    const snapshot = () => ({
      cost: Infinity,
      bodies: bodies.state.slice(),
      pulls: this.pulls.forces.slice(),
      contacts: new ContactList(bodies.count * bodies.solids),
    });
    [this.kept, this.sound] = [snapshot(), snapshot()];
  }

  /** Cools from `heat` units of cost, and yields before each round. */
  *cool(heat: number, rounds: number): Generator<null, void> {
    // Then no flow touches a free department.
    if (!(this.unit > 0)) return;
    this.bodies.seat();
    this.aim(FIRST_BLUR / 3);
    for (let turn = 0; turn < MOST_TURNS; turn++) this.turn();
    this.save(this.kept);
    // The fourth root falls evenly. That is close to a geometric fall, and needs no power, in which machines may differ.
    const [first = 0, last = 0] = [heat, COLDEST].map((share) => Math.sqrt(Math.sqrt(share)));
    for (let round = 0; round < rounds; round++) {
      yield null;
      const root = first + ((last - first) * round) / rounds;
      this.temperature = this.unit * root * root * root * root;
      if (round === 0) this.confirm();
      this.takeRound();
    }
  }

  private takeRound(): void {
    const { kept, temperature } = this;
    const end = this.turns + turnsInRound(this.bodies.count);
    // A jolt itself counts as a quarter of a turn.
    for (; this.turns < end; this.turns += 0.25) {
      this.jolt();
      this.bodies.seat();
      this.aim(FIRST_BLUR);
      if (this.settlesBelow(kept.cost + temperature * this.draws.exponential())) {
        this.save(kept);
        if (kept.cost < this.recordCost - 0.2 * temperature) this.confirm();
      } else this.restore(kept);
    }
    if (kept.cost !== this.sound.cost) this.confirm();
  }

  private settlesBelow(bar: number): boolean {
    const { bodies, contacts, pulls } = this;
    if (pulls.cost > bar + HOPE * this.unit) return false;
    for (let turn = 0; turn < MOST_TURNS; turn++) {
      this.turn();
      const { motion } = bodies;
      if (!(pulls.cost + contacts.owed - 1.5 * motion <= bar)) return false;
      const isSharp = this.site.routes ? this.blur === LAST_BLUR : turn > 0;
      if (isSharp && this.cost <= bar && contacts.strain + 0.3 * motion < 0.1 * this.temperature) return true;
    }
    return false;
  }

  /** A row that is a little too long passes for settled at first. So now and then the walk rests, or else goes back. */
  private confirm(): void {
    const { bodies, contacts, kept, sound } = this;
    const most = Math.max(kept.cost, sound.cost) + 3 * this.temperature;
    let isAtRest = false;
    this.aim(LAST_BLUR);
    for (let turn = 0; turn < 1.5 * MOST_TURNS && !isAtRest; turn++) {
      this.turn();
      if (this.cost > most) break;
      isAtRest = contacts.strain + 0.03 * bodies.motion < AT_REST * this.unit;
    }
    if (isAtRest) this.save(sound);
    else if (sound.cost < Infinity) this.restore(sound);
    this.save(kept);
    if (sound.cost < Infinity) kept.cost = sound.cost;
    if (sound.cost >= this.recordCost) return;
    this.recordCost = sound.cost;
    this.recordPlaces = bodies.places;
  }

  private turn(): void {
    const { bodies, contacts, pulls } = this;
    contacts.find();
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      bodies.drift();
      pulls.sweep();
      contacts.sweep();
      bodies.reshape();
    }
    contacts.measure();
    this.aim(Math.max(this.blur / 2, LAST_BLUR));
    this.turns++;
  }

  private aim(blur: number): void {
    this.blur = blur;
    this.pulls.aim(blur * this.site.side);
  }

  /** After a turn: what the layout will cost at rest, if nothing more is gained. */
  private get cost(): number {
    const { owed, strain, torn } = this.contacts;
    return this.pulls.cost + owed + strain + (torn * this.site.side) / 2;
  }

  private save(snapshot: Snapshot): void {
    snapshot.cost = this.cost;
    snapshot.bodies.set(this.bodies.state);
    snapshot.pulls.set(this.pulls.forces);
    snapshot.contacts.copy(this.contacts.now);
  }

  private restore(snapshot: Snapshot): void {
    this.bodies.state.set(snapshot.bodies);
    this.bodies.jolted.fill(0);
    this.pulls.forces.set(snapshot.pulls);
    this.contacts.now = snapshot.contacts;
  }
}
