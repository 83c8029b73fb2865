import { cellAt, placeOf, type Cell, type Row, type Sheet } from "./sheet";

/** A cell and where it is. The place is worked out only for a message: a file can hold very many. */
export interface Written {
  cell: Cell;
  place(): string;
}

/** A class, since a closure for each of two million cells takes seconds to collect. */
export class WrittenCell implements Written {
  readonly cell: Cell;

  constructor(
    private readonly sheet: Sheet,
    private readonly row: Row,
    private readonly column: number,
  ) {
    this.cell = cellAt(row, column);
  }

  place(): string {
    return placeOf(this.sheet, this.row.number, this.column);
  }
}
