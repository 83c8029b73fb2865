import { seededRandom } from "@/lib/common/random";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { flowLines } from "@/lib/layout/hall/flow-lines";
import { placementOf, planFromBoxes } from "@/lib/layout/hall/placement";
import { breachesIn } from "@/lib/layout/hall/rules";
import { handlingCost } from "@/lib/layout/measures/costs";
import { EMPTY_HALL } from "@/lib/record/hall";
import { EMPTY_PLANT } from "@/lib/record/plant";

/** In milliseconds: an editor must follow a drag. */
const MOST = 100;

export default function travelBench(): void {
  const { plan, plant } = madeUpHall();
  const works = {
    "handling cost on the aisles": () => handlingCost.compute(plan, plant),
    "flows along their ways": () => flowLines(placementOf(plan, plant.hall), plant),
    rules: () => breachesIn(plan, plant),
    outlines: () => drawPlan(plan),
  };
  if (handlingCost.compute(plan, plant) === null) throw new Error("The made-up hall has a flow with no way.");
  console.log("60 departments, 500 flows and 7 aisles. Milliseconds: the median of 21 runs");
  for (const [name, work] of Object.entries(works)) {
    const times = Array.from({ length: 21 }, () => {
      const start = performance.now();
      work();
      return performance.now() - start;
    });
    const median = times.sort((a, b) => a - b)[10];
    console.log(`${name}: ${median.toFixed(1)}`);
    if (median > MOST) process.exitCode = 1;
  }
}

/** Six strips of ten departments, along three aisles that four others cross. */
function madeUpHall() {
  const random = seededRandom(1);
  const [depth, aisle, bay] = [12, 4, 50];
  const across = [0, 1, 2].map((at) => ({
    x: 0,
    y: depth + at * (2 * depth + aisle),
    width: 166,
    height: aisle,
  }));
  const down = [0, 1, 2, 3].map((at) => ({ x: at * (bay + aisle), y: 0, width: aisle, height: 84 }));
  const hall = { ...EMPTY_HALL, width: 166, height: 84, aisles: [...across, ...down] };
  const boxes = across
    .flatMap(({ y }) => [y - depth, y + aisle])
    .flatMap((y) =>
      [3, 4, 3].flatMap((count, at) =>
        Array.from({ length: count }, (_, place) => ({
          x: down[at].x + aisle + (place * bay) / count,
          y,
          width: (bay / count) * Math.min(1, 0.8 + 0.4 * random()),
          height: depth,
        })),
      ),
    )
    .map((box, at) => ({ ...box, code: `D${at}` }));
  const pairs = boxes.flatMap((a) =>
    boxes.flatMap((b) => (a === b ? [] : { from: a.code, to: b.code, value: random() })),
  );
  const flows = pairs.sort((a, b) => a.value - b.value).slice(-500);
  const departments = boxes.map(({ code, width, height }) => ({ code, name: code, area: width * height }));
  return {
    plan: planFromBoxes(boxes, hall),
    plant: { ...EMPTY_PLANT, hall, distance: "aisles", departments, flows },
  };
}
