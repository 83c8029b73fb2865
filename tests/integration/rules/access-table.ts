export { EVERYONE } from "./access/callers";

const subjects = Object.values(import.meta.glob("./access/*.ts", { eager: true }));

export const STAGES = Object.assign({}, ...subjects.map((subject) => subject.STAGES));

/**
 * A row for each use case: who may call it, the stage at which it works, what it does, and its input beside
 * `projectId`. It "reads", "changes" a project, or "writes" something outside any project's trail.
 */
export const ACCESS = Object.assign({}, ...subjects.map((subject) => subject.ACCESS));
