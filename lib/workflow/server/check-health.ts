import { checkDiskRoom } from "@/lib/platform/database/client";
import { defineUseCase, noInput } from "../core/use-case";

export const checkHealth = defineUseCase(noInput, checkDiskRoom);
