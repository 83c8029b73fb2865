import { type Rectangle, ROUNDING } from "./area-problem";
import type { Site } from "./site";
import { SIDE_BY_SIDE, type SlicingTree } from "./slicing-tree";

/** Where a slicing tree puts everything. A trial lays out only the parts whose room or contents changed. */
export class Placement {
  /** Each node's room: x, y, width and height. */
  readonly rooms: Float64Array;
  /** Each department's centre in the trial: x and y. */
  readonly centres: Float64Array;
  readonly keptCentres: Float64Array;
  /** The departments that the trial laid out anew. */
  readonly moved: Int32Array;
  movedCount = 0;
  /** How far the trial's departments are from their limits on shape, and how many break them. */
  misfit = 0;
  misfits = 0;

  private keptMisfit = 0;
  private keptMisfits = 0;
  private readonly keptMisfitOf: Float64Array;
  private readonly misfitOf: Float64Array;
  private readonly trialRooms: Float64Array;
  private readonly laid: Int32Array;
  private laidCount = 0;
  private readonly stack: Int32Array;
  private readonly unmoved: number;

  constructor(
    private readonly site: Site,
    private readonly tree: SlicingTree,
  ) {
    this.rooms = new Float64Array(4 * tree.nodes);
    this.trialRooms = new Float64Array(4 * tree.nodes);
    this.centres = new Float64Array(2 * site.departments);
    this.keptCentres = new Float64Array(2 * site.departments);
    this.moved = new Int32Array(site.departments);
    this.misfitOf = new Float64Array(site.departments);
    this.keptMisfitOf = new Float64Array(site.departments);
    this.laid = new Int32Array(tree.nodes);
    this.stack = new Int32Array(tree.nodes);
    this.unmoved = 1e-14 * Math.max(site.width, site.height);
  }

  /** Lays out the tree's trial. Gives up, and answers false, once the misfit is sure to pass `mostMisfit`. */
  lay(mostMisfit: number): boolean {
    const { site, tree, rooms, trialRooms, laid, moved, centres, stack, unmoved } = this;
    const { first, second, direction, area, spare, minWidth, minHeight, changed, leaves } = tree;
    const { departments, shortest, gaps } = site;
    let [laidCount, movedCount, depth] = [0, 0, 0];
    let [misfit, misfits, newMisfit] = [this.keptMisfit, this.keptMisfits, 0];
    let [node, x, y, width, height] = [tree.root, 0, 0, site.width, site.height];

    for (;;) {
      const at = 4 * node;
      const shift =
        Math.abs(x - rooms[at]!) +
        Math.abs(y - rooms[at + 1]!) +
        Math.abs(width - rooms[at + 2]!) +
        Math.abs(height - rooms[at + 3]!);
      if (changed[node] || shift > unmoved) {
        laid[laidCount++] = node;
        trialRooms[at] = x;
        trialRooms[at + 1] = y;
        trialRooms[at + 2] = width;
        trialRooms[at + 3] = height;

        if (node >= leaves) {
          const a = first[node]!;
          const b = second[node]!;
          const beside = direction[node] === SIDE_BY_SIDE;
          const length = beside ? width : height;
          let part: number;
          if (gaps === 0) part = (length * area[a]!) / area[node]!;
          else if (area[node] === 0) part = 0;
          else {
            const perArea = 1 / (beside ? height : width);
            const least = area[a]! * perArea;
            const most = length - area[b]! * perArea;
            const share = spare[node]! > 0 ? spare[a]! / spare[node]! : area[a]! / area[node]!;
            // Spare floor goes where the gaps claim it, unless a department needs it for its shortest side.
            const needs = beside ? minWidth : minHeight;
            part = Math.min(Math.max(least + (most - least) * share, needs[a]!), length - needs[b]!);
            part = Math.min(Math.max(part, least), most);
          }
          stack[depth++] = b;
          trialRooms[4 * b] = beside ? x + part : x;
          trialRooms[4 * b + 1] = beside ? y : y + part;
          trialRooms[4 * b + 2] = beside ? width - part : width;
          trialRooms[4 * b + 3] = beside ? height : height - part;
          if (beside) width = part;
          else height = part;
          node = a;
          continue;
        }

        if (node < departments) {
          const side = Math.min(width, height);
          const own = side < shortest[node]! * (1 - 2 * ROUNDING) ? misfitOf(side, shortest[node]!) : 0;
          const old = this.keptMisfitOf[node]!;
          if ((newMisfit += own) > mostMisfit) {
            this.movedCount = movedCount;
            return false;
          }
          this.misfitOf[node] = own;
          misfit += own - old;
          misfits += (own > 0 ? 1 : 0) - (old > 0 ? 1 : 0);
          moved[movedCount++] = node;
          if (gaps === 0 || own > 0) {
            centres[2 * node] = x + width / 2;
            centres[2 * node + 1] = y + height / 2;
          } else {
            const ownWidth = widthIn(width, height, area[node]!, shortest[node]!);
            centres[2 * node] = centreIn(x, width, ownWidth, site.width);
            centres[2 * node + 1] = centreIn(y, height, area[node]! / ownWidth, site.height);
          }
        }
      }
      if (depth === 0) break;
      node = stack[--depth]!;
      x = trialRooms[4 * node]!;
      y = trialRooms[4 * node + 1]!;
      width = trialRooms[4 * node + 2]!;
      height = trialRooms[4 * node + 3]!;
    }

    this.laidCount = laidCount;
    this.movedCount = movedCount;
    this.misfit = misfits === 0 ? 0 : misfit;
    this.misfits = misfits;
    return true;
  }

  keep(): void {
    const { rooms, trialRooms, centres, keptCentres } = this;
    for (let entry = 0; entry < this.laidCount; entry++) {
      const at = 4 * this.laid[entry]!;
      for (let part = at; part < at + 4; part++) rooms[part] = trialRooms[part]!;
    }
    for (let entry = 0; entry < this.movedCount; entry++) {
      const department = this.moved[entry]!;
      keptCentres[2 * department] = centres[2 * department]!;
      keptCentres[2 * department + 1] = centres[2 * department + 1]!;
      this.keptMisfitOf[department] = this.misfitOf[department]!;
    }
    this.keptMisfit = this.misfit;
    this.keptMisfits = this.misfits;
  }

  undo(): void {
    const { centres, keptCentres } = this;
    for (let entry = 0; entry < this.movedCount; entry++) {
      const at = 2 * this.moved[entry]!;
      centres[at] = keptCentres[at]!;
      centres[at + 1] = keptCentres[at + 1]!;
    }
    this.misfit = this.keptMisfit;
    this.misfits = this.keptMisfits;
  }
}

/** The departments' rectangles, given their rooms in a layout with no misfit. */
export function rectanglesIn(rooms: Float64Array, site: Site): Rectangle[] {
  return Array.from(site.areas, (area, department) => {
    const [x = 0, y = 0, width = 0, height = 0] = rooms.subarray(4 * department, 4 * department + 4);
    if (width * height <= area * (1 + ROUNDING / 100)) return { x, y, width, height };
    const ownWidth = widthIn(width, height, area, site.shortest[department]!);
    const ownHeight = Math.min(height, area / ownWidth);
    return {
      x: Math.max(x, centreIn(x, width, ownWidth, site.width) - ownWidth / 2),
      y: Math.max(y, centreIn(y, height, ownHeight, site.height) - ownHeight / 2),
      width: ownWidth,
      height: ownHeight,
    };
  });
}

function misfitOf(side: number, shortest: number): number {
  return 0.05 + (shortest - side) / side;
}

/** A department with floor to spare spans its room's shorter side, as far as its limits allow. */
function widthIn(width: number, height: number, area: number, shortest: number): number {
  return width < height ? Math.min(width, area / shortest) : Math.max(area / height, shortest);
}

/** And it lies as near to the middle of the building as its room allows. */
function centreIn(start: number, room: number, size: number, building: number): number {
  return Math.min(Math.max(building / 2, start + size / 2), start + room - size / 2);
}
