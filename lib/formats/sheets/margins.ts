import { filledCells, firstFilled, keyAt, type Row } from "./sheet";

const SUMMARY =
  /^((grand|sub|column) ?)?(max(imum)?|min(imum)?|totals?|sum|summe|gesamt|mean|average|avg|median|count|st(an)?d(ard)?\.? ?dev(iation)?)( values?)?[.:]?$/;
const NOTE = /^(# ?[a-z]|\*|\/\/|(notes?|sources?|remarks?|comments?|legend|key|nb)\b ?(\d?[:.]|$))/;

/** A label such as Max or Total, over or beside figures computed from the table. */
export const isSummaryLabel = (key: string): boolean => SUMMARY.test(key);

export const isSummaryRow = (row: Row): boolean => isSummaryLabel(keyAt(row, firstFilled(row)));

export const isNoteRow = (row: Row): boolean => NOTE.test(keyAt(row, firstFilled(row)));

export const touches = (above: Row, below: Row): boolean => below.number === above.number + 1;

export const rowText = (row: Row): string => filledCells(row).join(" ");
