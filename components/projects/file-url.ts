export function fileUrl(projectId: string, hash: string | null): string | null {
  return hash && `/api/projects/${projectId}/files/${hash}`;
}
