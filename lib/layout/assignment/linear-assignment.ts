/**
 * Gives each row a column of its own at least total cost, by shortest augmenting paths. There may be more
 * columns than rows. One object serves many problems, so that solving allocates nothing.
 */
export class LinearAssignment {
  /** The last solution, by row. */
  readonly columnOf: Int32Array;
  private readonly columnPrices: Float64Array;
  private readonly reach: Float64Array;
  private readonly rowOf: Int32Array;
  private readonly cameFrom: Int32Array;
  private readonly queue: Int32Array;

  constructor(mostColumns: number) {
    this.columnPrices = new Float64Array(mostColumns);
    this.reach = new Float64Array(mostColumns);
    this.rowOf = new Int32Array(mostColumns);
    this.columnOf = new Int32Array(mostColumns);
    this.cameFrom = new Int32Array(mostColumns);
    this.queue = new Int32Array(mostColumns);
  }

  /**
   * Returns the least total, and leaves in `costs` how much more, at least, it costs to use each cell.
   */
  solve(costs: Float64Array, rows: number, columns: number): number {
    const { columnPrices, rowOf, columnOf } = this;
    for (let column = 0; column < columns; column++) {
      columnPrices[column] = 0;
      rowOf[column] = -1;
    }
    for (let row = 0; row < rows; row++) this.augment(costs, row, columns);

    let total = 0;
    for (let row = 0; row < rows; row++) {
      const cost = costs[row * columns + columnOf[row]!]!;
      const rowPrice = cost - columnPrices[columnOf[row]!]!;
      total += cost;
      for (let column = 0; column < columns; column++) {
        costs[row * columns + column]! -= rowPrice + columnPrices[column]!;
      }
    }
    return total;
  }

  /** Dijkstra's search from a new row to a free column. The queue's first `settled` columns are done with. */
  private augment(costs: Float64Array, newRow: number, columns: number): void {
    const { columnPrices, reach, rowOf, columnOf, cameFrom, queue } = this;
    for (let column = 0; column < columns; column++) {
      queue[column] = column;
      reach[column] = Infinity;
    }
    let row = newRow;
    let offset = 0;
    let settled = 0;
    let end: number;
    for (;;) {
      let nearest = settled;
      let least = Infinity;
      for (let at = settled; at < columns; at++) {
        const column = queue[at]!;
        const through = offset + costs[row * columns + column]! - columnPrices[column]!;
        if (through < reach[column]!) {
          reach[column] = through;
          cameFrom[column] = row;
        }
        if (reach[column]! < least) {
          least = reach[column]!;
          nearest = at;
        }
      }
      end = queue[nearest]!;
      queue[nearest] = queue[settled]!;
      queue[settled++] = end;
      row = rowOf[end]!;
      if (row < 0) break;
      offset = least - costs[row * columns + end]! + columnPrices[end]!;
    }

    for (let at = 0; at < settled; at++) columnPrices[queue[at]!]! += reach[queue[at]!]! - reach[end]!;
    do {
      row = cameFrom[end]!;
      const left = columnOf[row]!;
      rowOf[end] = row;
      columnOf[row] = end;
      end = left;
    } while (row !== newRow);
  }
}
