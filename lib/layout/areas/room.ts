import { type Rectangle, ROUNDING } from "./area-problem";
import type { Site } from "./site";

// A room is what the cuts leave for a department. It is larger than the department where it holds spare floor.

/** 0 if the room is wide enough. It starts with a jump, or the search would settle just outside the limits. */
export function misfitIn(width: number, height: number, shortest: number): number {
  const side = Math.min(width, height);
  return side < shortest * (1 - ROUNDING) ? 0.3 + (shortest - side) / side : 0;
}

/** A department spans its room's shorter side, as far as its limits allow. */
export function widthIn(width: number, height: number, area: number, shortest: number): number {
  return width < height ? Math.min(width, area / shortest) : Math.max(area / height, shortest);
}

/** And it lies as near to the middle of the building as its room allows. */
export function centreIn(start: number, room: number, size: number, building: number): number {
  return Math.min(Math.max(building / 2, start + size / 2), start + room - size / 2);
}

/** The departments' rectangles, given rooms with no misfit: x, y, width and height for each. */
export function rectanglesIn(rooms: Float64Array, site: Site): Rectangle[] {
  return Array.from(site.areas, (area, department) => {
    const [x = 0, y = 0, width = 0, height = 0] = rooms.subarray(4 * department, 4 * department + 4);
    if (width * height <= area * (1 + ROUNDING)) return { x, y, width, height };
    const ownWidth = Math.min(width, widthIn(width, height, area, site.shortest[department]!));
    const ownHeight = Math.min(height, area / ownWidth);
    return {
      x: Math.max(x, centreIn(x, width, ownWidth, site.width) - ownWidth / 2),
      y: Math.max(y, centreIn(y, height, ownHeight, site.height) - ownHeight / 2),
      width: ownWidth,
      height: ownHeight,
    };
  });
}
