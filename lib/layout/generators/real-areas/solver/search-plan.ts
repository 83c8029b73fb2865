import { sum } from "@/lib/common/numbers";
import type { Box } from "@/lib/record/hall";
import { areaOf, middleOf, sharedArea } from "../../../hall/boxes";
import { appraise, type Appraised, costOver } from "./appraise";
import { polish, tidy } from "./polish/polish";
import { MOST_DEPARTMENTS } from "./polish/shift-walls";
import type { Place } from "./problem";
import type { RandomDraws } from "./random-draws";
import { Front, type Shelf } from "./shelf";
import { lacksOf } from "./shortage";
import { isSettled, partsOf, type Site } from "./site";
import { LAST_BLUR, SoftWalk } from "./soft/soft-walk";
import { cool, type Cooling, STAGES } from "./tree/annealing";
import { buildAreaModel, filledFloor, isInZone } from "./tree/model";
import { TreeWalk } from "./tree/walk";
import { clearBoxes, drawZones } from "./zones";

/** It yields a walk that is to take a round of steps, or null before other work of about that size. */
export type Plan<Result = never> = Generator<TreeWalk | null, Result>;

/**
 * For departments that fill a bare rectangle. It never ends, and knows nothing of the time allowed: it cools from fresh
 * starts, more slowly each time, and in between reheats the best layout yet.
 */
export function* fillFloor(site: Site, draws: RandomDraws): Plan {
  const task = { held: site.fixed, zones: [filledFloor(site)!], years: Infinity };
  const walk = new TreeWalk(buildAreaModel(site, task), draws);
  for (let start = 0, rounds = 1; ; start++, rounds = slower(rounds, site.areas.length, 1 / 3)) {
    // Tight limits reward lenience and loose ones don't, so the starts take turns.
    yield* cool(walk, { heat: 0.8, rounds, leniency: start % 2 ? 0.16 : 0.08 });
    for (const heat of [0.2, 0.1]) {
      walk.returnToRecord();
      yield* cool(walk, { heat, rounds: Math.ceil(rounds / 4), leniency: 0.05 });
    }
    walk.restart();
  }
}

/** Beyond the limit, more starts do better than slower ones. */
const slower = (rounds: number, departments: number, limit: number) =>
  Math.ceil(Math.min(1.6 * rounds, 4 + limit * departments * departments));

/** As a share of the handling cost. */
const gainOf = (before: Appraised, after: Appraised, years: number) =>
  (costOver(before, years) - costOver(after, years)) / Math.abs(before.handling);

/**
 * How the work is shared. For each round of a tree's cooling, so many go to kneading its layout and the best one, and to
 * relaying parts of each. A layout that is dearer than the best by more than the share `hope` is dropped.
 */
const ON_AISLES = { fresh: 0.3, best: 0.3, relays: 0.3, hope: 0.04, heat: 0.12, slowest: 0.12 };
/** Here the best layouts are far from any tree's, so a tree only has to settle the rough order. */
const IN_THE_OPEN = { fresh: 2.5, best: 1, relays: 0.2, hope: 0.15, heat: 0.07, slowest: 0.02 };

/** For every other site. It makes whole layouts from nothing, and improves the good ones a part at a time. */
export class SearchPlan {
  /** Of the layouts that break a rule, the one that lacks least. */
  nearMiss: { places: Place[]; size: number } | null = null;
  /** The shelf ranks layouts as they were polished. If it ranked them tidied, the least tidy of a kind would win. */
  private readonly tidied = new WeakMap<Appraised, Appraised>();
  /** All that are worth building on. */
  private readonly front = new Front();
  private readonly movable: number[];

  constructor(
    private readonly site: Site,
    /** Null for every span, from none to endless. */
    private readonly years: number | null,
    private readonly shelf: Shelf,
    private readonly draws: RandomDraws,
  ) {
    this.movable = [...site.areas.keys()].filter((at) => !site.fixed[at]);
  }

  /** The shelf's layouts, tidied. */
  get layouts(): Appraised[] {
    return this.shelf.layouts.map((layout) => this.tidied.get(layout) ?? layout);
  }

  *run(): Plan {
    const { site, draws, movable } = this;
    const balance = site.aisles.length > 0 ? ON_AISLES : IN_THE_OPEN;
    const unplaced = { x: site.width / 2, y: site.height / 2, width: site.slack, height: site.slack };
    const today = site.today.map((place, at) => place ?? site.fixed[at] ?? unplaced);
    const hasToday = site.today.some(Boolean);
    if (hasToday) yield* this.keep(appraise(site, today));
    for (let start = 0, rounds = 2; ; start++) {
      // A tight hall has many zones to try, and today many ways to leave it: they start more often before slowing.
      const isStuck = this.front.layouts.length === 0;
      const startsAlike = isStuck ? 16 : this.years === Infinity ? 1 : this.years === null ? 6 : 4;
      if (start > 0 && start % startsAlike === 0) rounds = slower(rounds, movable.length, balance.slowest);
      const years = this.years ?? (start % 6 === 0 ? Infinity : this.drawYears());
      const fromToday = hasToday && years < Infinity && start % 4 !== 2;
      const cooling = {
        heat: (site.isBare ? 0.4 : 0.2) + 0.4 * draws.share(),
        rounds,
        leniency: (site.isBare ? 0.08 : 0.15) * (start % 2 ? 2 : 1),
      };
      const held = fromToday ? this.drawHeld(start) : site.fixed;
      const missed = isStuck && draws.below(2) ? this.nearMiss?.places : null;
      const walk = yield* missed
        ? this.cooled(site.fixed, missed, years, { ...cooling, heat: 0.1, leniency: 0.03 })
        : this.cooled(held, fromToday ? today : null, years, cooling);
      const made = walk && (yield* this.finish(appraise(site, walk.recordPlaces ?? walk.places), years));
      if (made && gainOf(this.bestOver(years)!, made, years) > -balance.hope) {
        const kneaded = yield* this.knead(made, years, balance.heat, balance.fresh * rounds);
        yield* this.improve(kneaded, years, balance.relays * rounds);
      }
      const best = this.bestOver(years);
      if (!best) continue;
      const heat = balance.heat * (0.3 + draws.share());
      const kneaded = yield* this.knead(best, years, heat, balance.best * rounds);
      yield* this.improve(kneaded, years, balance.relays * rounds);
    }
  }

  /**
   * Who stays put in a start from today. Every other time those do that are dearest to move, in shares that spread
   * evenly. A walk can't bring home a department that is no rectangle, so for those chance decides.
   */
  private drawHeld(start: number): (Place | null)[] {
    const { site, draws, movable } = this;
    const costs = site.moveCosts.map((cost) => cost * (0.5 + draws.share()));
    const share = start % 2 === 0 ? 0 : 0.15 + 0.65 * ((0.2 + 0.309 * start) % 1);
    const dearest = movable.toSorted((a, b) => costs[b]! - costs[a]!).slice(0, share * movable.length);
    const stays = (at: number) =>
      dearest.includes(at) || (site.homes[at]?.parts && (start === 0 || draws.below(2)));
    return site.fixed.map((place, at) => place ?? (stays(at) ? site.homes[at]! : null));
  }

  private bestOver(years: number): Appraised | undefined {
    return this.front.layouts.toSorted((a, b) => costOver(a, years) - costOver(b, years))[0];
  }

  /** About the span at which two layouts of the front cost the same, since a third may lie between them. */
  private drawYears(): number {
    const { layouts } = this.front;
    const { draws } = this;
    const at = draws.below(Math.max(1, layouts.length - 1));
    const [more, less] = [layouts[at], layouts[at + 1 + draws.below(Math.max(1, layouts.length - at - 1))]];
    const share = draws.share();
    if (!more || !less) return (2 * sum(this.site.moveCosts)) / (more?.handling || 1) / share || Infinity;
    return (((more.moving - less.moving) / (less.handling - more.handling)) * (0.3 + share)) / (1.3 - share);
  }

  /**
   * Relays part after part, and goes on from any that is hardly worse. `effort` is about that of one cooling with so
   * many rounds a stage, and each gain earns more.
   */
  private *improve(layout: Appraised, years: number, effort: number): Plan<void> {
    const { draws, movable } = this;
    for (let left = effort; left > 0;) {
      const isWhole = draws.below(8) === 0;
      const size = isWhole ? movable.length : Math.min(movable.length, 4 + draws.below(10));
      const rounds = Math.ceil(isWhole ? effort / 2 : (size * size) / 80);
      const next = yield* this.relay(layout, years, size, rounds);
      left -= rounds + 1;
      if (!next) continue;
      const gain = gainOf(layout, next, years);
      if (gain > 3e-4) left = Math.min(effort, left + 4);
      if (gain > (-0.03 * draws.exponential()) / movable.length) layout = next;
    }
  }

  /** Anneals a layout as soft rectangles, for about as long as a tree's cooling with so many rounds a stage. */
  private *knead(layout: Appraised, years: number, heat: number, rounds: number): Plan<Appraised> {
    const { site, draws } = this;
    if (site.areas.length > MOST_DEPARTMENTS) return layout;
    const walk = new SoftWalk(site, layout.places, draws);
    // Those that are at home stay there, and need no time.
    const free = layout.places.filter((place, at) => !isSettled(site, at, place));
    yield* walk.cool(heat, Math.ceil((STAGES * rounds * free.length) / this.movable.length));
    const rough = walk.recordPlaces && appraise(site, walk.recordPlaces);
    const next = rough && (yield* this.finish(rough, years, LAST_BLUR * site.side));
    return next && gainOf(layout, next, years) > 0 ? next : layout;
  }

  /** Lays out so many of the departments anew. The more there are, the less it disturbs them. */
  private *relay(layout: Appraised, years: number, size: number, rounds: number): Plan<Appraised | null> {
    const { draws, movable } = this;
    const free = this.drawPart(layout.places, size);
    const start = this.sendHome(layout.places, free);
    const heat = 0.04 + (size > 13 ? 0.15 : 0.4) * draws.share();
    const held = start.map((place, at) => (free.includes(at) && !place.parts ? null : place));
    const rough = (yield* this.cooled(held, start, years, { heat, rounds, leniency: 0.06 }))?.recordPlaces;
    const next = rough && appraise(this.site, rough);
    const hope = (0.04 * size) / movable.length;
    return next && this.canRival(layout, next, years, hope) ? yield* this.finish(next, years) : null;
  }

  /** Whether a layout is worth polishing, which may gain the share `hope`. */
  private canRival(layout: Appraised, rough: Appraised, years: number, hope: number): boolean {
    const gain = gainOf(layout, rough, years);
    return Math.abs(gain) > 1e-7 && (gain > -hope || this.front.wants(rough));
  }

  /** The departments around one, or around two that have a tie or are drawn by chance. */
  private drawPart(places: Place[], size: number): number[] {
    const { draws, movable, site } = this;
    const any = () => movable[draws.below(movable.length)]!;
    const first = any();
    const kind = draws.below(3);
    const partners = site.ties.flatMap(({ a, b }) => (a === first ? b : b === first ? a : []));
    const partner = [...places, ...site.docks][partners[draws.below(partners.length)] ?? first]!;
    const second = kind === 0 ? places[first]! : kind === 1 ? partner : (site.homes[first] ?? places[any()]!);
    const centres = [places[first]!, second].map(middleOf);
    const away = ({ x, y, width, height }: Box) =>
      Math.min(
        ...centres.map(
          (to) => Math.max(x - to.x, to.x - x - width, 0) + Math.max(y - to.y, to.y - y - height, 0),
        ),
      );
    const scores = places.map((place) => away(place) + 0.5 * site.side * draws.share());
    return movable.toSorted((a, b) => scores[a]! - scores[b]!).slice(0, size);
  }

  /** A department that is no rectangle is either held at home or moved, and here it may change from the one to the other. */
  private sendHome(places: Place[], free: number[]): Place[] {
    const { site, draws } = this;
    const held = places.filter((_, at) => !free.includes(at)).flatMap(partsOf);
    return places.map((place, at) => {
      const home = site.homes[at];
      if (!home?.parts || !free.includes(at) || draws.below(3) > 0) return place;
      if (place === home) return { ...home, parts: undefined };
      return sharedArea(home.parts, held) > 0 ? place : home;
    });
  }

  /** One cooling of the departments that aren't held. Gives null if they have no floor. */
  private *cooled(
    held: (Place | null)[],
    start: Place[] | null,
    years: number,
    cooling: Cooling,
  ): Plan<TreeWalk | null> {
    const { site, draws } = this;
    yield null;
    let zones = this.zonesFor(held, start);
    // A department that is at home across two zones can stay there only if it is held.
    const isCut = (place: Place, at: number) =>
      !held[at] && place === site.homes[at] && !isInZone(zones, place);
    if (start?.some(isCut) && draws.below(4) > 0) {
      held = start.map((place, at) => (isCut(place, at) ? place : held[at]!));
      zones = this.zonesFor(held, start);
    }
    if (zones.length === 0) return null;
    const walk = new TreeWalk(buildAreaModel(site, { held, zones, years }), draws, start ?? undefined);
    yield* cool(walk, cooling);
    return walk;
  }

  /** Polishes a walk's layout, and keeps it if it is good. Gives null if it breaks a rule even then. */
  *finish(rough: Appraised, years: number, blur?: number): Plan<Appraised | null> {
    const layout = yield* polish(this.site, rough, years, this.draws, blur);
    yield* this.keep(layout);
    if (layout.fits) return layout;
    const { size } = lacksOf({}, this.site, rough.places);
    if (size < (this.nearMiss?.size ?? Infinity)) this.nearMiss = { places: rough.places, size };
    return null;
  }

  private zonesFor(held: (Place | null)[], start: Place[] | null): Box[] {
    const { site, draws } = this;
    const free = [...held.keys()].filter((at) => !held[at]);
    if (free.length === 0) return [];
    const taken = held.flatMap((place, at) => (place && !site.fixed[at] ? partsOf(place) : []));
    const clear = clearBoxes(site.clear, taken, Math.min(...free.map((at) => site.shortest[at]!)));
    const whole = start ? free.map((at) => start[at]!) : [];
    const needed = sum(free.map((at) => site.areas[at]!));
    let best: Box[] = [];
    // Until something has fitted, it looks harder for zones that waste little.
    const wanted = needed * (start || this.front.layouts.length > 0 ? 1 - 1e-9 : 1 + 0.1 * draws.share());
    for (let attempt = 0; attempt < (wanted > needed ? 12 : 4) && areaOf(best) < wanted; attempt++) {
      const zones = drawZones(site, clear, free, whole, draws);
      if (areaOf(zones) > areaOf(best)) best = zones;
    }
    return start && this.front.layouts.length > 0 && areaOf(best) < needed * (1 - 1e-9) ? [] : best;
  }

  private *keep(layout: Appraised): Plan<void> {
    this.front.offer(layout);
    if (!this.shelf.wants(layout)) return;
    // A bare rectangle is the published problem, which is judged by its cost alone.
    if (!this.site.isBare) this.tidied.set(layout, yield* tidy(this.site, layout, this.draws));
    this.shelf.offer(layout);
  }
}
