/** The `invalid` of one of several tables, whose fields start with `table`. */
export function cellAtFault(invalid: string | undefined, table: string): string | undefined {
  return invalid?.startsWith(`${table}:`) ? invalid.slice(table.length + 1) : undefined;
}
