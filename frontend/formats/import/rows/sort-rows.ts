import { quote } from "../../../job/quote.ts";
import { filledTexts, type Row, textOf } from "../sheet.ts";
import { roughNumber } from "../tables/column-values.ts";
import { sameTexts } from "../tables/find-tables.ts";
import { cellAt, type Fields, fieldsOf, type Table } from "../tables/table.ts";
import { splitSize } from "../values/size-cell.ts";
import { namesHardware, namesMaterial, namesTotal, ROW_TYPES } from "../words/cell-words.ts";
import { meaningOf } from "../words/fold.ts";

/** A row with what its place in the table says about it. */
export interface SortedRow {
  row: Row;
  /** Why it is not a part. */
  skipped?: string;
  /** Why it cannot simply be skipped. */
  problem?: string;
  /** The heading above it, where headings are materials. */
  material?: string;
}

const HEADING = "a heading or a note";
const STATED_MATERIAL = /^(?:mat[eé]ri\p{L}{2,3}|matière|werkstoff|материал) ?: ?(.+)/iu;

/** A cabinet's own row: where its parts are numbered from 1, it has a name or a code. */
function startsNumbering(row: Row, next: Row | undefined, table: Table): boolean {
  return table.columns.some(
    ({ role }, index) => !role && textOf(next?.cells[index]) === "1" && /\p{L}/u.test(textOf(row.cells[index])),
  );
}

function groupRow(row: Row, quantity: number | undefined): SortedRow {
  if ((quantity ?? 1) === 1) return { row, skipped: HEADING };
  const question = `this heading has a quantity of ${quantity}, and the parts under it may be for one or for all`;
  return { row, problem: `${question}. Make their quantities the totals, and this one 1` };
}

function sortRow(row: Row, next: Row | undefined, table: Table, fields: Fields, sums: number[]): SortedRow {
  if (row.leftOut) return { row, skipped: "left out" };
  if (table.ours && textOf(cellAt(row, fields.material)) && roughNumber(cellAt(row, fields.length))) return { row };
  const texts = filledTexts(row);
  const text = (column: number | undefined): string => textOf(cellAt(row, column));
  const quantity = roughNumber(cellAt(row, fields.quantity))?.value;
  const type = meaningOf(text(fields.type), ROW_TYPES);
  if (type === "group") return groupRow(row, quantity);
  if (type && !["sheet", "solid", "rod"].includes(type)) return { row, skipped: `${type}, not a part to cut` };
  if (texts.every((one) => /^[-=_:*`~ ]+$/.test(one))) return { row, skipped: "a dividing line" };

  const sizeColumns =
    table.kind === "order" ? [fields.quantity] : [fields.length, fields.width, fields.size, fields.finishedLength];
  const sizes = sizeColumns.map((column) => cellAt(row, column)).filter(Boolean);
  const readable = sizes.filter((cell) => splitSize(cell).every(roughNumber)).length;
  const [label, material] = [text(fields.label ?? fields.product), text(fields.material)];
  const complete = readable > 0 && (fields.width === undefined || readable > 1);
  const words = texts.filter((one) => !/^[\d.,]+$/.test(one));
  const total = words
    .slice(0, 2)
    .some((one) => namesTotal(one, readable === 0 || (!complete && quantity === undefined)));
  if (total && (!material || !complete || namesTotal(material, false))) return { row, skipped: "a totals row" };
  if (readable > 0) return { row };

  if (table.header && sameTexts(texts, filledTexts(table.header))) return { row, skipped: "the header again" };
  if (table.kind === "order") return label ? { row } : { row, skipped: HEADING };
  const isProse = (one: string): boolean => table.columns.length > 1 && (!/\d/.test(one) || /\p{L}{3}/u.test(one));
  if (sizes.length > 0) return texts.length === 1 && isProse(texts[0] ?? "") ? { row, skipped: HEADING } : { row };

  if (quantity === undefined) return label && material && label !== material ? { row } : { row, skipped: HEADING };
  if (words.length === 0 && sums.includes(quantity)) return { row, skipped: "a totals row" };
  if (!material && startsNumbering(row, next, table)) return groupRow(row, quantity);
  return namesHardware(label) ? { row, skipped: `${quote(label)} has no size and is taken for hardware` } : { row };
}

/** Whether a row with a size is read as a part or as stock. For such a row, its neighbours make no difference. */
export function isRead(row: Row, table: Table): boolean {
  const { skipped, problem } = sortRow(row, undefined, table, fieldsOf(table.columns), []);
  return !skipped && !problem;
}

/** Without a material column, headings such as "18 mm MDF" say what the rows under them are cut from. */
function passMaterialsDown(sorted: SortedRow[], table: Table, amongOthers: boolean): void {
  const materialIn = (row: Row): string | undefined => {
    const heading = filledTexts(row).join(" ");
    return (
      STATED_MATERIAL.exec(heading)?.[1] ??
      (namesMaterial(heading.slice(0, 500)) ? heading.replace(/:$/, "") : undefined)
    );
  };
  const corner = table.columns.find(({ role }) => role === "label")?.header ?? "";
  const titles = [
    namesMaterial(corner) ? corner : undefined,
    ...table.above.slice(-3).map(materialIn).reverse(),
    namesMaterial(table.sheet ?? "") ? table.sheet : undefined,
  ];
  const title = titles.find(Boolean);
  const lastPart = sorted.findLastIndex(({ skipped }) => !skipped);
  const headings = sorted.map(({ row, skipped }, at) =>
    skipped === HEADING && at < lastPart ? materialIn(row) : undefined,
  );
  const stated = table.above.map((row) => STATED_MATERIAL.exec(filledTexts(row).join(" "))?.[1]).findLast(Boolean);
  let material = stated ?? (amongOthers || headings.some(Boolean) ? title : undefined);
  for (const [at, one] of sorted.entries()) {
    material = headings[at] ?? material;
    if (headings[at]) one.skipped = "a heading, taken as the material of the rows under it";
    else one.material = material;
  }
}

/** Tells the rows that hold parts, stock or order lines from headings, totals and hardware. */
export function sortRows(table: Table, amongOthers: boolean): SortedRow[] {
  const fields = fieldsOf(table.columns);
  // Pieces since the start and since the last row that was not a part: what an unlabelled totals row would hold.
  let [all, section] = [0, 0];
  const sorted = table.rows.map((row, at) => {
    const one = sortRow(row, table.rows[at + 1], table, fields, [all, section]);
    const pieces = one.skipped ? 0 : Number(textOf(cellAt(row, fields.quantity))) || 0;
    [all, section] = [all + pieces, one.skipped ? 0 : section + pieces];
    return one;
  });
  if (fields.material === undefined) passMaterialsDown(sorted, table, amongOthers);
  return sorted;
}
