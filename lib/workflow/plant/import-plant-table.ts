import { plantSettings } from "@/lib/record/plant";
import { changeProject } from "../core/change";
import { checked, defineUseCase } from "../core/use-case";
import { keepFile } from "../files";
import { plantFile, readPlantFile } from "./internal/plant-file";
import { type PlantChart, writeChart } from "./internal/write-charts";
import { addMissingDepartments, writeDepartments } from "./internal/write-departments";
import { writeSettings } from "./internal/write-plant";
import { type Match, matches, routingsInput, writeRoutings } from "./internal/write-routings";

const input = plantFile.extend({
  matches: matches.default([]),
  ...plantSettings.pick({ rate: true, currency: true }).partial().shape,
});

/** A chart, or routings, replace what was before. In a plant with no departments yet, a chart brings its own. */
export const importPlantTable = defineUseCase(input, async (caller, input) => {
  const read = await readPlantFile(caller, input);
  await changeProject(caller, input.projectId, "lead", async (change) => {
    const file = await keepFile(change, input.source);
    if (read.table === "departments") return writeDepartments(change, read.departments, file);
    if (read.table === "flows") {
      await writeSettings(change, { period: read.period, rate: input.rate, currency: input.currency });
      if (read.routed) {
        const found = read.routed.workCentres
          .filter(({ name }) => !input.matches.some((match) => match.name === name))
          .map(({ name, code }): Match => ({ name, place: code === null ? "left out" : { code } }));
        const routings = checked(routingsInput, read.routed.routings);
        return writeRoutings(change, routings, [...found, ...input.matches], file);
      }
      await writeRoutings(change, [], [], null);
    }
    await addMissingDepartments(
      change,
      read.departments.flatMap(({ code, isDock }) => (isDock ? [] : code)),
    );
    await writeChart(change, { chart: read.table, pairs: read.pairs } as PlantChart, file);
  });
});
