export { writeHall } from "./internal/write-hall";
export { storePlant } from "./internal/write-plant";
export { writeChart } from "./internal/write-charts";
export {
  addMissingDepartments,
  fixDepartments,
  missingDepartments,
  renameDepartments,
  writeDepartments,
} from "./internal/write-departments";
export { type Match, writeRoutings } from "./internal/write-routings";
