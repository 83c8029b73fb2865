import type { viewShortlist } from "@/lib/workflow/generation/view-shortlist";
import type { ResultOf } from "@/lib/workflow/internal/define-use-case";

export type Pool = ResultOf<typeof viewShortlist>;
