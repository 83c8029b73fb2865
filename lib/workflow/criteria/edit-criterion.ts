import { changeProject } from "../internal/change";
import { defineUseCase, found } from "../internal/define-use-case";
import { differences } from "../internal/differences";
import { direction, id, inProject, name, optionalProse } from "../internal/fields";
import { requireUniqueNames } from "../internal/unique-name";
import { criteriaOf } from "./internal/add-criteria";

const input = inProject.extend({
  criterionId: id,
  name: name("a name for the criterion"),
  description: optionalProse,
  direction,
});

export const editCriterion = defineUseCase(input, (caller, { projectId, criterionId, ...data }) =>
  changeProject(caller, projectId, "lead", async ({ tx, record }) => {
    const criteria = await criteriaOf(tx, projectId);
    const criterion = found(criteria.find(({ id }) => id === criterionId));
    const others = criteria.filter((other) => other !== criterion);
    requireUniqueNames("criterion", others, [data]);
    const changes = differences(criterion, data);
    if (!changes) return;
    await tx.criterion.update({ where: { id: criterionId }, data });
    record("criterion.edited", { id: criterionId, name: criterion.name, changes });
  }),
);
