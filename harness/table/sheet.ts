/** One table of a chart, whatever kind of file it came from. */
export interface Sheet {
  readonly headings: readonly string[];
  readonly rows: readonly SheetRow[];
}

export interface SheetRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Drops invisible characters, and the `'` or `="…"` that keeps a spreadsheet from taking text for a number. */
export function tidy(cell: string): string {
  return cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^'|^="(.*)"$/, '$1');
}
