import { readProject } from "../internal/access";
import { defineUseCase } from "../internal/define-use-case";
import { inProject } from "../internal/fields";
import { checkStoredChain } from "./internal/stored-chain";

/** Only the chain, which is quick enough for every visit to the audit page. */
export const verifyTrail = defineUseCase(inProject, (caller, { projectId }) =>
  readProject(caller, projectId, "lead or manager", checkStoredChain),
);
