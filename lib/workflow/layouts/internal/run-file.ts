import { z } from "zod";
import { LAYOUT_FORM_NAMES } from "@/lib/formats/layouts/form-names";
import { decimalMark, inProject, name, source } from "../../core/use-case";

export const runFile = inProject.extend({
  source,
  decimal: decimalMark,
  form: z.enum(LAYOUT_FORM_NAMES).optional(),
});

/** The layouts of a run to keep, by their place in it. */
export const keptLayouts = z
  .array(z.object({ index: z.int().min(0), name: name("a name for each layout that you keep") }))
  .min(1, "Choose at least one layout to keep.");

export const departmentNames = z.array(
  z.object({ code: z.string(), name: name("a name for each department") }),
);
