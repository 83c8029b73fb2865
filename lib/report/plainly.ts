const PLAINER: [RegExp, string][] = [
  [
    /^The weights are set by (.+): they lift its score, the lowest .*/s,
    "These weights are the kindest to the weakest layout, $1.",
  ],
  [
    /^The weights are set by (.+): they lift their shared score, the lowest .*/s,
    "These weights are the kindest to the weakest layouts, $1.",
  ],
  [/^Synthetic fuzzy weights$/, "The panel's ranges"],
  [
    /^Each term stands for a triangle: (.*)\.$/,
    "Each term stands for a range from 0 to 1, drawn as a triangle: $1 (in the literature, a synthetic fuzzy weight).",
  ],
  [/^Crisp table$/, "Measures and ratings"],
  [
    /or the crisp value of the panel's triangle\.$/,
    "or the panel's range as one number from 0 to 1 (in the literature, its crisp value).",
  ],
  [/from the building's top left corner\.$/, "from the hall's top left corner."],
];

/**
 * A note or a caption of an analysis or a search, as the pages and the PDF put it. The first release printed and
 * signed these few in other words, so the commands and the check of a bundle keep them.
 */
export function plainly(sentence: string): string {
  const plainer = PLAINER.find(([released]) => released.test(sentence));
  return plainer ? sentence.replace(...plainer) : sentence;
}
