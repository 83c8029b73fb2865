export {
  addCriteria,
  findHandlingCost,
  handlingCostCriterion,
  lacksMoving,
  MOVING,
  type NewCriterion,
  switchScale,
} from "./internal/write-criteria";
