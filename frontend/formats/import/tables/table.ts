import type { Unit } from "../../../job/units.ts";
import { letterOf } from "../../letters.ts";
import type { Cell, Row } from "../sheet.ts";

/** What a column can hold, with its name for people. */
export const ROLES = {
  label: "Name",
  length: "Length",
  width: "Width",
  size: "Length x width",
  quantity: "Quantity",
  material: "Material",
  colour: "Colour or decor",
  thickness: "Thickness",
  type: "Material type",
  grain: "Grain",
  rotate: "May turn",
  enabled: "Switched on",
  unit: "Unit",
  finishedLength: "Finished length",
  finishedWidth: "Finished width",
  top: "Edge, length 1",
  bottom: "Edge, length 2",
  left: "Edge, width 1",
  right: "Edge, width 2",
  lengthEdges: "Edges, lengths",
  widthEdges: "Edges, widths",
  edges: "Edges, all",
  product: "Product",
  order: "Order",
  price: "Price",
  offcut: "Offcut",
} as const;
export type Role = keyof typeof ROLES;

export type Side = "length" | "width" | "thickness";

export interface Column {
  header: string;
  role?: Role;
  unit?: Unit;
  /** The header says that these are sizes to cut. */
  raw?: boolean;
  /** The header calls the length a height, which turns "vertical" and "left" along it. */
  upright?: boolean;
  /** The order of the numbers in a cell such as `600 x 400`, where the header gives it. */
  sides?: Side[];
}

export type TableKind = "parts" | "stock" | "order" | "nothing";

/** Rows under one header. The preview edits copies of these. */
export interface Table {
  sheet?: string;
  kind: TableKind;
  /** Why it is not read, when the kind is "nothing". */
  reason?: string;
  columns: Column[];
  rows: Row[];
  header?: Row;
  /** Titles and the like, above the header. */
  above: Row[];
  /** The columns were a guess that the user has to confirm. */
  doubt?: string;
  /** Written by Sawplan, so every cell means just what it says. */
  ours?: boolean;
}

export type Fields = Partial<Record<Role, number>>;

/** The column that has each role. */
export function fieldsOf(columns: Column[]): Fields {
  return Object.fromEntries(columns.flatMap(({ role }, index) => (role ? [[role, index]] : [])));
}

export function cellAt(row: Row, column: number | undefined): Cell {
  return column === undefined ? "" : (row.cells[column] ?? "");
}

export function columnName(columns: Column[], index: number): string {
  return columns[index]?.header.slice(0, 60) || letterOf(index);
}
