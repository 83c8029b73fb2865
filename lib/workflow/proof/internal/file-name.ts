/** "Gearbox plant" and "bundle.zip" give "gearbox-plant-bundle.zip". */
export function fileName(project: string, ending: string): string {
  const words = project.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return [...words.slice(0, 8), ending].join("-");
}
