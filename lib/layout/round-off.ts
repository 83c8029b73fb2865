/** To 12 significant digits, so that the order in which cells were summed never shows in a result. */
export function roundOff(value: number): number {
  return Number(value.toPrecision(12));
}
