/** A to Z, then AA: the name of a spreadsheet's column, or of a piece at the saw. */
export function letterOf(index: number): string {
  return (index < 26 ? "" : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}
