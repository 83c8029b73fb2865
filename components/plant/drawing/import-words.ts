import { nameKey } from "@/lib/common/names";
import { listOf } from "@/lib/common/wording";
import { formatSize, hallInWords, type TracedHall } from "@/lib/formats/drawings/drawing";
import { isBlankHall, keptDocks, listedIn } from "@/lib/formats/drawings/into-hall";
import type { Box, Hall } from "@/lib/record/hall";
import type { Plant } from "@/lib/record/plant";

export function summaryOf(
  traced: TracedHall | null,
  box: Box,
  scale: number | null,
  unit: Hall["unit"],
): string {
  if (!scale) return "A background to trace on. One known length gives it its scale.";
  if (!traced)
    return `A background to trace on, ${formatSize(box.width / scale)} × ${formatSize(box.height / scale)} ${unit}.`;
  return hallInWords(traced, unit);
}

const named = <Item extends { name: string }>(items: Item[], name: string) =>
  items.find((item) => nameKey(item.name) === nameKey(name));

/** The departments whose listed area is over a hundredth from the drawn one, if there are any. */
export function differingAreas(traced: TracedHall, plant: Plant, unit: Hall["unit"]): string | null {
  const departments = listedIn(plant, unit);
  const differing = traced.departments.flatMap(({ name, area }) => {
    const listed = named(departments, name)?.area;
    return listed && Math.abs(area / listed - 1) > 0.01
      ? `${name} (${formatSize(area)} ${unit}², listed as ${formatSize(listed)})`
      : [];
  });
  return differing.length > 0 ? `They differ for ${listOf(differing, 3)}.` : null;
}

/** What a lead who has entered things already should know before saving. */
export function changesTo(
  plant: Plant,
  traced: TracedHall,
  isCandidate: boolean,
  unit: Hall["unit"],
): string[] {
  const lacking = (some: { name: string }[], others: { name: string }[]) =>
    some.flatMap(({ name }) => (others.length === 0 || named(others, name) ? [] : name));
  const lists = {
    "Not yet among the plant's departments, and so added": lacking(traced.departments, plant.departments),
    "Among the plant's departments, but not in the drawing": lacking(plant.departments, traced.departments),
    "Docks that aren't in the drawing, and stay where they are": isCandidate
      ? []
      : keptDocks(traced, plant).map(({ name }) => name),
  };
  const replaced =
    traced.departments.length > 0 ? "the hall, and today's layout if there is one" : "the hall";
  return [
    ...(isCandidate || isBlankHall(plant.hall) ? [] : [`It replaces ${replaced}.`]),
    ...(isBlankHall(plant.hall) || unit === plant.hall.unit
      ? []
      : [
          `The hall has been in ${plant.hall.unit}. The listed areas are converted to ${unit}², but the rates and other layouts are not.`,
        ]),
    ...Object.entries(lists).flatMap(([what, names]) =>
      names.length > 0 ? `${what}: ${listOf(names)}.` : [],
    ),
  ];
}
