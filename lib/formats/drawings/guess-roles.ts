import { nameKey } from "@/lib/common/names";
import { sum } from "@/lib/common/numbers";
import type { Point } from "@/lib/record/hall";
import type { DrawingRead, DrawnPart, Role, TakenPart } from "./drawing";
import { grown, holds, isInBox, lengthOf, longerSide, sidesOf } from "./polygons";
import { type Hint, hintFinder, roleOfLabel, saysFixed } from "./role-words";

/** What the project has already. A part that bears one of these names takes its spelling. */
interface KnownPlaces {
  departments: { code: string; name: string; fixed?: boolean }[];
  docks: { name: string }[];
}

interface Scene {
  metre: number;
  hint: (part: DrawnPart) => Hint | undefined;
  /** The project's department that it is named for. */
  known: (part: DrawnPart) => string | undefined;
}

/** A role and a name for each part, from its layer's name, its label, its size and what lies around it. */
export function guessRoles(
  { parts, box, exportedName }: Pick<DrawingRead, "parts" | "box" | "exportedName">,
  metre: number,
  { departments, docks }: KnownPlaces = { departments: [], docks: [] },
): TakenPart[] {
  const hintOf = hintFinder();
  const byCode = finder(departments.map(({ code, name }) => [code, name]));
  const byName = finder(departments.map(({ name }) => [name, name]));
  const dockNamed = finder(docks.map(({ name }) => [name, name]));
  const names = new Map(
    // A short code counts only as all of a label, since a grid's bubbles have letters too.
    parts.map((part) => [part, byName([...part.names, part.layer]) ?? byCode(part.names.slice(0, 1))]),
  );
  const scene: Scene = {
    metre,
    hint({ block, layer, area, statedArea = 0 }) {
      if (block !== null) return hintOf(block) ?? hintOf(layer);
      // A booth or a furnace is often drawn as equipment. One that is labelled with its own area is a room all the same.
      const isRoom = Math.abs(statedArea * metre ** 2 - area) < 0.03 * area;
      return isRoom && hintOf(layer) === "detail" ? (saysFixed(layer) ? "fixed" : undefined) : hintOf(layer);
    },
    known: (part) => names.get(part),
  };
  const roles =
    exportedName === null ? rolesIn(parts, box.width * box.height, scene) : exportedRoles(parts, scene);
  return parts.map((part) => {
    const role = roles.get(part) ?? "none";
    const known =
      role === "dock" ? dockNamed(part.names) : role === "obstacle" ? undefined : scene.known(part);
    const isFixed = role === "department" && departments.some(({ name, fixed }) => fixed && name === known);
    return { id: part.id, role: isFixed ? "fixed" : role, name: known ?? part.names[0] ?? "" };
  });
}

/** Labelled outlines in the hall that nothing was made of, and whose floor a layout may therefore take. */
export function untaken(parts: DrawnPart[], taken: TakenPart[], metre: number): string[] {
  const having = (isWanted: (role: Role) => boolean) => parts.filter((_, at) => isWanted(taken[at]!.role));
  const [hall] = having((role) => role === "hall");
  const used = having((role) => ["department", "fixed", "aisle", "obstacle"].includes(role));
  const lost = having((role) => role === "none").filter(
    (part) =>
      part.block === null &&
      isNamed(part) &&
      part.area >= 2 * metre ** 2 &&
      hall &&
      encloses(hall, part) &&
      !used.some((other) => overlaps(other, part)),
  );
  return [...new Set(lost.map(({ names }) => names[0]!))];
}

function finder(entries: [label: string, name: string][]) {
  const names = new Map(entries.map(([label, name]) => [nameKey(label), name]));
  return (labels: string[]) => labels.map((label) => names.get(nameKey(label))).find(Boolean);
}

function exportedRoles(parts: DrawnPart[], { hint }: Scene): Map<DrawnPart, Role> {
  const roleOf = (part: DrawnPart): Role => {
    const kind = hint(part);
    if (kind === undefined || kind === "detail" || kind === "door") return "none";
    if ((kind !== "department" && kind !== "fixed") || part.names.length > 0) return kind;
    return parts.some((other) => other.layer === part.layer && encloses(other, part)) ? "hole" : "none";
  };
  return new Map(parts.map((part) => [part, roleOf(part)]));
}

function encloses(outer: DrawnPart, inner: DrawnPart): boolean {
  const { x, y, width, height } = inner.box;
  const room = grown(outer.box, longerSide(outer.box) / 200);
  const fits =
    outer.area > inner.area && isInBox(room, { x, y }) && isInBox(room, { x: x + width, y: y + height });
  return fits && holds(outer, inner.at);
}

const overlaps = (a: DrawnPart, b: DrawnPart) => (a.area > b.area ? holds(a, b.at) : holds(b, a.at));
const floorOf = (parts: DrawnPart[]) => sum(parts.map(({ area }) => area));
const isNamed = ({ names }: DrawnPart) => names.length > 0;
const hasOnlyANumber = ({ names }: DrawnPart) => !/\p{L}/u.test(names[0] ?? "");

function groupsOf(parts: DrawnPart[], key: (part: DrawnPart) => string): DrawnPart[][] {
  const groups = new Map<string, DrawnPart[]>();
  for (const part of parts) (groups.get(key(part)) ?? groups.set(key(part), []).get(key(part)))?.push(part);
  return [...groups.values()];
}

function rolesIn(parts: DrawnPart[], wholeArea: number, scene: Scene): Map<DrawnPart, Role> {
  const { metre, hint, known } = scene;
  const roles = new Map<DrawnPart, Role>();
  const having = (...wanted: Role[]) =>
    [...roles].flatMap(([part, role]) => (wanted.includes(role) ? [part] : []));
  const outlines = parts.filter(({ block }) => block === null);
  const mayBeRoom = (part: DrawnPart) => /^(department|fixed|hall|)$/.test(hint(part) ?? "");
  const hall = pickHall(outlines.filter(mayBeRoom), wholeArea, scene);
  if (hall) roles.set(hall, "hall");
  const isInHall = (part: DrawnPart) => !hall || (part.area <= 0.99 * hall.area && holds(hall, part.at));
  const inside = outlines.filter((part) => part !== hall && isInHall(part));
  const hinted = (wanted: Hint) => inside.filter((part) => hint(part) === wanted && !roles.has(part));

  for (const part of hinted("obstacle"))
    if (!known(part) && !having("obstacle").some((other) => encloses(other, part)))
      roles.set(part, "obstacle");

  const isRoomLayer = (part: DrawnPart) => hint(part) === "department" || hint(part) === "fixed";
  const rooms = outlines.filter((part) => {
    if (part === hall || roles.has(part) || part.area < metre ** 2) return false;
    // A dock's name often stands in its aisle.
    const isItsDock = (copy: DrawnPart) =>
      copy.block !== null && copy.names[0] === part.names[0] && isAtEdge(part, copy.at, metre);
    if (isNamed(part) && !isRoomLayer(part) && looksLikeAisle(part, metre) && parts.some(isItsDock))
      return false;
    // One that lies outside the hall is offered too, so that its loss gets a warning.
    const isSure = known(part)
      ? mayBeRoom(part) || hint(part) === "obstacle" || nameKey(part.layer) === nameKey(known(part)!)
      : isRoomLayer(part) && isNamed(part);
    return isSure ? !hall || part.area <= hall.area : isNamed(part) && mayBeRoom(part) && isInHall(part);
  });
  const promise = (layer: DrawnPart[]) =>
    Number(isRoomLayer(layer[0]!)) * 1e6 +
    layer.filter(known).length * 1e3 +
    Math.min(layer.length, 5) +
    floorOf(layer) / wholeArea;
  const layers = groupsOf(rooms, ({ layer }) => layer).sort((a, b) => promise(b) - promise(a));
  for (const layer of layers) {
    const earlier = having("department", "fixed", "obstacle");
    const isSide = layer !== layers[0] && !isRoomLayer(layer[0]!);
    const isMinor = isSide && floorOf(layer) < floorOf(layers[0]!) / 10;
    const isNumbered = layer.filter(hasOnlyANumber).length >= 3;
    const kept: DrawnPart[] = [];
    for (const part of layer) {
      const isSure = known(part) !== undefined || isRoomLayer(part);
      const clashes = (other: DrawnPart) =>
        overlaps(other, part) && !(roles.get(other) === "obstacle" && part.area > 2 * other.area);
      // A lone number may be anything: a door's size, a level.
      if (!isSure && !isNumbered && hasOnlyANumber(part)) continue;
      if (earlier.some(clashes) || (!isSure && kept.some((other) => encloses(other, part)))) continue;
      const likely = isSide && looksLikeAisle(part, metre) ? "aisle" : isMinor ? "obstacle" : undefined;
      const other = known(part) ? undefined : (roleOfLabel(part.names[0] ?? "") ?? likely);
      roles.set(part, other ?? (hint(part) === "fixed" ? "fixed" : "department"));
      if (other !== "aisle") kept.push(part);
    }
  }

  const departments = having("department", "fixed");
  const isOnFreeFloor = (part: DrawnPart) => !departments.some((room) => overlaps(room, part));
  for (const part of hinted("detail"))
    if (saysFixed(part.layer) && isNamed(part) && part.area >= metre ** 2 && isOnFreeFloor(part))
      roles.set(part, "obstacle");
  // A ring of aisles is drawn as one outline inside another.
  const broad = hinted("aisle").filter(
    (part) => departments.some((room) => encloses(part, room)) || meanWidth(part) > 8 * metre,
  );
  for (const part of hinted("aisle"))
    roles.set(part, broad.includes(part) && broad.some((other) => encloses(other, part)) ? "hole" : "aisle");
  if (departments.length > 1 && hinted("aisle").length + broad.length === 0) {
    const hasLayer = having("aisle").some((part) => hint(part) === "aisle");
    for (const part of inside.filter((part) => !hasLayer && !roles.has(part) && hint(part) === undefined))
      if (looksLikeAisle(part, metre) && !departments.some((room) => overlaps(room, part)))
        roles.set(part, "aisle");
  }

  const reach = hall && grown(hall.box, 5 * metre);
  const rest = parts.filter((part) => !roles.has(part) && (!reach || isInBox(reach, part.at)));
  const aisles = having("aisle");
  for (const group of groupsOf(rest, ({ block, layer }) => `${block}\n${layer}`)) {
    const kind = hint(group[0]!);
    const small = group.filter(({ box }) => longerSide(box) <= (kind === "column" ? 3 : 1.5) * metre);
    if (kind === "column" || (kind === undefined && standInRows(small, metre)))
      small.forEach((part) => roles.set(part, "column"));
    else if (kind === "dock") {
      const blocks = rest.filter((part) => part.block !== null && hint(part) === "dock");
      for (const part of group)
        if (
          part.block !== null ||
          (blocks.length === 0 && group.length <= 20 && longerSide(part.box) < 8 * metre)
        )
          roles.set(part, "dock");
    } else if ((kind === "door" || kind === undefined) && group[0]!.block !== null) {
      for (const part of group) if (looksLikeDock(part, aisles, hall, metre)) roles.set(part, "dock");
    }
  }
  return roles;
}

/** The outermost outline may be a sheet's frame, the site, or the outer face of the walls. They come largest first. */
function pickHall(outlines: DrawnPart[], wholeArea: number, { hint, known }: Scene): DrawnPart | undefined {
  const isWall = (part: DrawnPart) => hint(part) === "hall";
  const named = outlines.filter((part) => isNamed(part) || known(part));
  function holdsMost(part: DrawnPart): boolean {
    const others = named.filter((other) => other.area < 0.85 * part.area || !overlaps(other, part));
    if (others.length === 0)
      return (isWall(part) ? part.box.width * part.box.height : part.area) >= wholeArea / 5;
    return floorOf(others.filter((other) => encloses(part, other))) >= floorOf(others) / 2;
  }
  const largest = outlines.slice(0, 20);
  let hall = largest.filter(isWall).slice(0, 2).find(holdsMost) ?? largest.slice(0, 2).find(holdsMost);
  for (const inner of largest) {
    if (
      !hall ||
      !encloses(hall, inner) ||
      (isWall(hall) && !isWall(inner)) ||
      /dep|fix/.test(hint(inner) ?? "")
    )
      continue;
    const outer = hall;
    const within = named.filter((other) => encloses(inner, other));
    const beside = outlines.filter((other) => encloses(outer, other) && !overlaps(inner, other));
    const isPlan =
      within.length > 1 &&
      floorOf(within) >= inner.area / 4 &&
      floorOf(beside.filter(isNamed)) < inner.area / 4;
    const isInnerFace =
      inner.area >= 0.85 * outer.area && inner.box.x > outer.box.x && inner.box.y > outer.box.y;
    if (isInnerFace || isPlan) hall = inner;
  }
  return hall;
}

const perimeterOf = ({ corners }: DrawnPart) => sum(sidesOf(corners).map(lengthOf));
const meanWidth = (part: DrawnPart) => (2 * part.area) / perimeterOf(part);

function looksLikeAisle(part: DrawnPart, metre: number): boolean {
  const width = meanWidth(part);
  return width >= 1.2 * metre && width <= 7 * metre && part.area >= 7 * width ** 2;
}

/** Columns are squat, far apart, and in line with one another. */
function standInRows(parts: DrawnPart[], metre: number): boolean {
  const sample = parts.slice(0, 200);
  const fits = (part: DrawnPart) => {
    const gaps = sample.flatMap(({ id, at }) =>
      id === part.id ? [] : [[Math.abs(at.x - part.at.x), Math.abs(at.y - part.at.y)]],
    );
    const { width, height } = part.box;
    return (
      Math.min(width, height) >= Math.max(0.15 * metre, longerSide(part.box) / 2.5) &&
      gaps.every((gap) => Math.max(...gap) >= 4 * metre) &&
      gaps.some((gap) => Math.min(...gap) <= 0.05 * metre)
    );
  };
  return sample.length >= 4 && sample.filter(fits).length >= 0.9 * sample.length;
}

/** A block with a name in words, where an aisle meets the outer wall. */
function looksLikeDock(
  { names, at }: DrawnPart,
  aisles: DrawnPart[],
  hall: DrawnPart | undefined,
  metre: number,
): boolean {
  const isInWords = /\p{L}{3}|\p{Lo}{2}/u.test(names[0] ?? "");
  return (
    isInWords && (!hall || isAtEdge(hall, at, metre)) && aisles.some((aisle) => isAtEdge(aisle, at, metre))
  );
}

function isAtEdge(part: DrawnPart, { x, y }: Point, reach: number): boolean {
  const around = [-reach, reach].flatMap((dx) =>
    [-reach, reach].map((dy) => holds(part, { x: x + dx, y: y + dy })),
  );
  return around.includes(true) && around.includes(false);
}
