/** The record types ([MS-XLS] 2.3) that sheets, cell values and number formats need. */
const NEEDED = {
  begin: 0x809,
  end: 0x0a,
  continuation: 0x3c,
  password: 0x2f,
  codePage: 0x42,
  numberFormat: 0x41e,
  cellFormat: 0xe0,
  sheet: 0x85,
  sharedTexts: 0xfc,
  sharedText: 0xfd,
  text: 0x204,
  richText: 0xd6,
  number: 0x203,
  shortNumber: 0x27e,
  shortNumbers: 0xbd,
  truthOrError: 0x205,
  formula: 0x06,
  formulaText: 0x207,
  mergedCells: 0xe5,
};
const KEPT = new Set(Object.values(NEEDED));
const MEANS_NOTHING = 0xe2;
const FORMULA_LENGTH_AT = 20;
const NO_FORMULA = 0xffff;

/**
 * Disarms, in place, all of an xls workbook but its values: the library's parsers for formulas, links and
 * drawings can loop for ever on a damaged record. Nothing is cut out, as sheets are found by position.
 */
export function keepValuesOnly(stream: Buffer): Buffer {
  for (let at = 0; at + 4 <= stream.length; at += 4 + stream.readUInt16LE(at + 2)) {
    const type = stream.readUInt16LE(at);
    if (type === NEEDED.formula) {
      if (stream.readUInt16LE(at + 2) < FORMULA_LENGTH_AT + 2) throw new Error("A formula is cut short.");
      stream.writeUInt16LE(NO_FORMULA, at + 4 + FORMULA_LENGTH_AT);
    } else if (!KEPT.has(type)) stream.writeUInt16LE(MEANS_NOTHING, at);
  }
  return stream;
}
