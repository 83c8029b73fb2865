import { checkChart, checkList } from "../parts/checks";
import { siteOf } from "../parts/site";
import type { ClosenessDistanceProblem, Requests } from "./problem";

export function checkClosenessDistance(problem: ClosenessDistanceProblem): void {
  siteOf(problem);
  checkRequests(problem);
}

export function checkRequests({ departments, flow, closeness, disturbance, sensitivity }: Requests): void {
  checkChart("flow", flow, departments.length);
  if (closeness) checkChart("closeness", closeness, departments.length);
  checkList("disturbance", disturbance, departments.length);
  checkList("sensitivity", sensitivity, departments.length);
}
