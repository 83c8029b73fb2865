// A second opinion on a generated layout, from its printed grid, with none of the app's code.

const MM = 0.001;
const linesOf = (sizes: number[]) => sizes.reduce((lines, size) => [...lines, lines.at(-1) + size], [0]);
const shared = (a, b) => [
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x),
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y),
];
const covers = (a, b) => Math.min(...shared(a, b)) > MM;
const wall = (a, b) => (Math.min(...shared(a, b)) >= -MM ? Math.max(...shared(a, b)) : 0);
const isAt = (a, b) => ["x", "y", "width", "height"].every((key) => Math.abs(a[key] - b[key]) <= MM);
const holds = (box, x, y) =>
  x >= box.x - 1e-6 && x <= box.x + box.width + 1e-6 && y >= box.y - 1e-6 && y <= box.y + box.height + 1e-6;

/** Each department's bounds, and the floor that it has. */
export function boxesOf({ grid, columnWidths, rowHeights }) {
  const [xs, ys] = [linesOf(columnWidths), linesOf(rowHeights)];
  const boxes = {};
  grid.forEach((owners, row) =>
    owners.forEach((owner, column) => {
      if (owner === null) return;
      const box = (boxes[owner] ??= { x: xs[column], y: ys[row], area: 0 });
      [box.width, box.height] = [xs[column + 1] - box.x, ys[row + 1] - box.y];
      box.area += columnWidths[column] * rowHeights[row];
    }),
  );
  return boxes;
}

/** Dijkstra's search on the grid of all the lines that matter. */
function wayLength(ends, aisles): number {
  const floor = [...ends, ...aisles];
  const [from, to] = ends.map(({ x, y, width, height }) => [x + width / 2, y + height / 2]);
  const [xs, ys] = [
    ["x", "width"],
    ["y", "height"],
  ].map(([start, size], axis) =>
    [
      ...new Set([from[axis], to[axis], ...floor.flatMap((box) => [box[start], box[start] + box[size]])]),
    ].sort((a, b) => a - b),
  );
  const queue = [{ i: xs.indexOf(from[0]), j: ys.indexOf(from[1]), length: 0 }];
  const seen = new Set();
  while (queue.length > 0) {
    const { i, j, length } = queue.sort((a, b) => b.length - a.length).pop();
    if (xs[i] === to[0] && ys[j] === to[1]) return length;
    if (seen.has(i * 1000 + j)) continue;
    seen.add(i * 1000 + j);
    for (const [k, l] of [
      [i - 1, j],
      [i + 1, j],
      [i, j - 1],
      [i, j + 1],
    ]) {
      if (floor.some((box) => holds(box, (xs[i] + xs[k]) / 2, (ys[j] + ys[l]) / 2)))
        queue.push({ i: k, j: l, length: length + Math.abs(xs[k] - xs[i]) + Math.abs(ys[l] - ys[j]) });
    }
  }
  return NaN;
}

function isInside(outline, { x, y, width, height }): boolean {
  const walls = outline.map((corner, at) => [corner, outline.at(at - 1)]);
  const crosses = ([a, b]) =>
    Math.max(a[0], b[0]) > x + MM &&
    Math.min(a[0], b[0]) < x + width - MM &&
    Math.max(a[1], b[1]) > y + MM &&
    Math.min(a[1], b[1]) < y + height - MM;
  return (
    !walls.some(crosses) &&
    walls.filter(([a, b]) => a[0] < x + width / 2 && a[1] > y + height / 2 !== b[1] > y + height / 2).length %
      2 ===
      1
  );
}

/** Every rule that a layout breaks, and whether its objective is right. Its departments must be rectangles. */
export function hallFaults(problem, layout): string[] {
  const {
    departments,
    aisles = [],
    obstacles = [],
    fixed = [],
    today = [],
    docks = [],
    apart = [],
    distance,
  } = problem;
  const boxes = boxesOf(layout);
  const faults = [];
  const check = (isSo: boolean, fault: string) => isSo || faults.push(fault);
  const size = [layout.columnWidths, layout.rowHeights].map((sizes) => linesOf(sizes).at(-1));
  check(
    Math.abs(size[0] - problem.width) + Math.abs(size[1] - problem.height) <= MM,
    "the grid has another size",
  );

  let moving = 0;
  departments.forEach((name, at) => {
    const box = boxes[name];
    const [short, long] = [box.width, box.height].sort((a, b) => a - b);
    const [place, before] = [fixed, today].map((boxes) =>
      boxes.find(({ department }) => department === name),
    );
    check(
      Math.abs(box.area / problem.areas[at] - 1) < 1e-5 && Math.abs(box.area / short / long - 1) < 1e-5,
      `${name}'s area`,
    );
    check(
      !!place ||
        (long / short <= (problem.maxAspectRatio ?? Infinity) + 1e-5 &&
          short >= (problem.minSide ?? 0) - 1e-5),
      `${name}'s shape`,
    );
    check(!problem.outline || isInside(problem.outline, box), `${name} is outside`);
    check(![...obstacles, ...aisles].some((other) => covers(box, other)), `${name} covers something`);
    check(
      aisles.length === 0 ||
        aisles.some((aisle) => wall(box, aisle) >= Math.max(MM, (problem.frontage ?? 0) - 1e-5)),
      `${name}'s frontage`,
    );
    check(!place || isAt(box, place), `${name} is fixed`);
    if (!before || isAt(box, before)) return;
    moving += problem.moveCosts?.[at] ?? 0;
    check(
      !covers(box, before) ||
        shared(box, before).reduce((a, b) => a * b) < 0.9 * before.width * before.height,
      `${name} is nearly unmoved`,
    );
  });
  for (const [a, b] of apart) check(wall(boxes[a], boxes[b]) <= MM, `${a} is beside ${b}`);

  for (const dock of docks) boxes[dock.name] = { ...dock, width: 0, height: 0 };
  let handling = 0;
  for (const { from, to, trips } of problem.flow) {
    const [a, b] = [boxes[from], boxes[to]];
    const [across, down] = [a.x - b.x + (a.width - b.width) / 2, a.y - b.y + (a.height - b.height) / 2];
    const direct = {
      rectilinear: Math.abs(across) + Math.abs(down),
      euclidean: Math.hypot(across, down),
      "squared-euclidean": across ** 2 + down ** 2,
    };
    handling += trips * (problem.unitCost ?? 1) * (direct[distance] ?? wayLength([a, b], aisles));
  }
  const cost = problem.years ? problem.years * handling + moving : handling;
  check(Math.abs(cost - layout.objective) <= 1e-6 * cost, `it costs ${cost}, not ${layout.objective}`);
  return faults;
}
