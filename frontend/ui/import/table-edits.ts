import type { Row } from "../../formats/import/sheet.ts";
import { cleanText } from "../../formats/import/sheet.ts";
import type { Role, Table } from "../../formats/import/tables/table.ts";

/** A size in one cell and sizes in two columns exclude each other. */
function clashes(role: Role | undefined, other: Role | undefined): boolean {
  const sides = [role, other].filter((one) => one === "length" || one === "width");
  return role === other || (sides.length === 1 && (role === "size" || other === "size"));
}

export function withRole(table: Table, index: number, role: Role | undefined): Table {
  const columns = table.columns.map((column, at) => {
    if (at === index) return { ...column, role };
    return clashes(role, column.role) ? { ...column, role: undefined } : column;
  });
  return { ...table, columns };
}

export function withRow(table: Table, number: number, change: (row: Row) => Row): Table {
  return { ...table, rows: table.rows.map((row) => (row.number === number ? change(row) : row)) };
}

export function withCell(row: Row, column: number, text: string): Row {
  const cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, at) => row.cells[at] ?? "");
  return { ...row, cells: cells.with(column, cleanText(text)) };
}
