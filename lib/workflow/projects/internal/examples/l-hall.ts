import expected from "@/examples/l-hall/expected.json";
import problem from "@/examples/l-hall/problem.json";
import { drawPlan } from "@/lib/layout/drawing/outlines";
import { flowLines } from "@/lib/layout/hall/flow-lines";
import { placementOf, planFromBoxes } from "@/lib/layout/hall/placement";
import { packPlan } from "@/lib/record/floor-plan";
import { type Box, EMPTY_HALL, hall as hallSchema } from "@/lib/record/hall";
import { found } from "../../../core/use-case";
import { addCriteria, handlingCostCriterion, MOVING } from "../../../criteria";
import { readFile } from "../../../files";
import { addLayouts, writeToday } from "../../../layouts";
import { addOwnMembership } from "../../../panel";
import { storePlant, writeDepartments, writeHall, writeRoutings } from "../../../plant";
import { type Example, exampleFile } from "../new-project";

const codes = new Map(problem.departments.map((name, at) => [name, String(at + 1)]));
problem.docks.forEach(({ name }, at) => codes.set(name, `dock-${at + 1}`));
const codeOf = (name: string) => found(codes.get(name));
const coded = (boxes: (Box & { department: string })[]) =>
  boxes.map(({ department, ...box }) => ({ ...box, code: codeOf(department) }));

const hall = hallSchema.parse({
  ...EMPTY_HALL,
  ...problem,
  docks: problem.docks.map((dock) => ({ ...dock, code: codeOf(dock.name) })),
  fixed: coded(problem.fixed),
});
const today = planFromBoxes(coded(expected.today), hall);

const ASKED = {
  Safety: "How well does it keep people away from traffic and hazards?",
  "Room to grow": "How easily could the busiest departments be extended?",
};

export const lHall: Example = {
  title: "An L-shaped hall (made up)",
  offer:
    "A machine shop with aisles, two docks, a paint booth that can't move, and six products' routings. Generate layouts that can be built, rate them, and sign a payback.",
  description: "A made-up plant. Today's layout, its routings and its costs of moving are in place.",
  picture() {
    const flows = problem.flow.map(({ from, to, trips }) => ({
      from: codeOf(from),
      to: codeOf(to),
      value: trips,
    }));
    return {
      drawing: drawPlan(today),
      departments: problem.departments.map((name, position) => ({ code: codeOf(name), name, position })),
      hall,
      flows: flowLines(placementOf(today, hall), { hall, distance: "aisles", flows }),
    };
  },
  async fill(change) {
    const { departments } = await readFile("readDepartments", {
      source: await exampleFile("l-hall", "departments.csv"),
    });
    await storePlant(change, { currency: "€", rate: problem.unitCost });
    await writeDepartments(
      change,
      departments.map((department) => ({
        ...department,
        code: codeOf(department.name),
        fixed: department.fixed ?? false,
      })),
      null,
    );
    await writeHall(change, hall, null);
    const source = await exampleFile("l-hall", "routings.csv");
    const places = [...codes].map(([name, code]) => ({ name, code }));
    const { routed } = await readFile("readChart", { source, kind: "flows", departments: places });
    await writeRoutings(change, found(routed).routings, [], null);

    await handlingCostCriterion(change, "computed");
    await addCriteria(change, [
      MOVING,
      ...Object.entries(ASKED).map(
        ([name, description]) => ({ name, description, kind: "rated", direction: "benefit" }) as const,
      ),
    ]);
    const [layout] = await addLayouts(
      change,
      [{ name: "Today", origin: "Made-up example", plan: packPlan(today) }],
      null,
    );
    await writeToday(change, found(layout).id);
    await addOwnMembership(change, "designer");
  },
};
