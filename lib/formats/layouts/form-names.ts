export const LAYOUT_FORM_NAMES = ["letters", "printout", "cells", "ranges"] as const;
export type LayoutFormName = (typeof LAYOUT_FORM_NAMES)[number];

export const LAYOUT_FORM_TITLES: Record<LayoutFormName, string> = {
  letters: "Lines of letters or codes",
  printout: "Printout with numbered rows and columns",
  cells: "A department in each spreadsheet cell",
  ranges: "A row of cell ranges for each department",
};
