import { type ScaleName, SCALES } from "@/lib/decision/scales";
import type { Scale } from "@/lib/decision/types";
import type { Project } from "@/lib/platform/database/generated/client";

export function scaleOf(project: Project): Scale {
  return SCALES[project.scale as ScaleName];
}
