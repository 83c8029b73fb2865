import { SCALES } from "@/lib/decision/scales";

export const measured = (name, values, direction = "benefit") => ({
  name,
  direction,
  kind: "measured",
  values,
});

export const rated = (name, direction = "benefit") => ({ name, direction, kind: "rated" });

/** One designer's terms on one criterion, for layouts A, B, C and so on. */
export const ratingsBy = (designer, criterion, terms) =>
  terms.map((term, row) => ({ designer, layout: "ABCDEFGH"[row], criterion, term }));

/** `layouts` is a string with a letter for each layout, or a list of names. */
export const inputsOf = (layouts, criteria, ratings = []) => ({
  layouts: [...layouts],
  criteria,
  scale: SCALES.five,
  ratings,
});

export const pointsFor = (points) => ({
  source: "points",
  points: Object.entries(points).map(([criterion, points]) => ({ criterion, points })),
});
