import { Notice } from "../ui/notice";
import type { Project } from "./steps";

/** What an edit to the layouts or criteria would, or wouldn't, do just now. */
export function EditingNotice({ project }: { project: Project }) {
  if (!project.canEdit) return null;
  if (project.hasPendingRequest) {
    return (
      <Notice status="warn">
        A request for approval is waiting. If you change anything here, it lapses.
      </Notice>
    );
  }
  if (project.openRound === null) return null;
  return (
    <Notice>
      Round {project.openRound} is open. Its designers go on seeing the layouts and criteria as they were when
      it opened.
    </Notice>
  );
}
