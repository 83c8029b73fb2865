import type { QuestionsView } from "@/lib/workflow/generation/internal/current-questions";
import type { About } from "@/lib/workflow/generation/internal/questionnaire";

export interface Asking {
  projectId: string;
  about: About;
  questions: QuestionsView;
  canEdit: boolean;
}
