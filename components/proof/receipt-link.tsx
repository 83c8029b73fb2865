import { DownloadButton } from "./download-button";

/** For a manager who has signed. */
export function ReceiptLink({ projectId }: { projectId: string }) {
  return <DownloadButton href={`/api/projects/${projectId}/receipt`}>Download my receipt</DownloadButton>;
}
