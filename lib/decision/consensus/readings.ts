/** Below this, a cell counts as disputed. On five terms, an even split between Low and High gives 0.58. */
export const DISPUTED_BELOW = 0.65;

/** The cuts for alpha are Krippendorff's own; those for W are a common rule of thumb. */
export function readAgreement(w: number | null, alpha: number | null): string {
  if (w === null && alpha === null)
    return "There are too few ratings, or too little difference between them, to tell.";
  const order =
    w !== null &&
    (w >= 0.7
      ? "They put the layouts in much the same order."
      : w >= 0.5
        ? "They agree on the broad order of the layouts."
        : w >= 0.3
          ? "They agree only loosely on the order of the layouts."
          : "They don't agree on the order of the layouts.");
  const terms =
    alpha !== null &&
    (alpha >= 0.8
      ? "They choose nearly the same terms."
      : alpha >= 0.667
        ? "They choose similar terms."
        : "They often choose different terms.");
  return [order, terms].filter(Boolean).join(" ");
}

export function readDistance({ distance, lean }: { distance: number; lean: number }): string {
  const far =
    distance < 0.75
      ? "Close to the others"
      : distance < 1.25
        ? "About a term from the others"
        : "Far from the others";
  return Math.abs(lean) < 0.5 ? far : `${far}, and rates ${lean > 0 ? "higher" : "lower"}`;
}
