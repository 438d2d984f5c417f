import type { Cell } from "../sheet.ts";

/** The sides in a cell such as `600 x 400`; the cell itself if it has only one. */
export function splitSize(cell: Cell): Cell[] {
  if (typeof cell !== "string" || cell.length > 120) return [cell];
  return cell.split(/ ?(?:[x×✕*х]|\bby\b) ?/i);
}
