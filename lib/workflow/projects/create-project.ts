import { z } from "zod";
import { defineUseCase } from "../internal/define-use-case";
import { name, optionalProse } from "../internal/fields";
import { foundProject } from "./internal/found-project";

const input = z.object({ name: name("a name for the project"), description: optionalProse });

export const createProject = defineUseCase(input, (caller, details) => foundProject(caller, details));
