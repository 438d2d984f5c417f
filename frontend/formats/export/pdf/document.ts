import { FAINT_INK, HATCH } from "../../drawing/colours.ts";
import type { Paper } from "../../drawing/report.ts";
import { type Scene, shortened } from "../../drawing/scene.ts";
import type { Column, Table } from "../../drawing/tables.ts";
import type { Written } from "../written.ts";
import { PdfCanvas, type TextStyle } from "./canvas.ts";
import { wrap } from "./wrap.ts";

/** In points. */
const MARGIN = 36;
const FOOTER = 14;
const CELL = { size: 8.5, line: 10.2, padding: 1.4, inset: 3 };
const GUTTER = 18;
/** A heading starts a new page unless this much can follow it. */
const KEEP_WITH_NEXT = 48;
const LINE_HEIGHT = 1.35;

interface SetRow {
  cells: string[][];
  height: number;
}

/** Text, tables and drawings that flow down numbered pages. */
export class PdfDocument {
  readonly canvas: PdfCanvas;
  /** The room between the margins. */
  readonly width: number;
  private readonly name: string;
  private readonly bottom: number;
  private y = MARGIN;
  /** What each page's footer says after the document's name. */
  private readonly subjects: string[] = [""];

  constructor({ paper, title }: { paper: Paper; title: string }) {
    this.canvas = new PdfCanvas(paper, title);
    this.name = title;
    this.width = this.canvas.width - 2 * MARGIN;
    this.bottom = this.canvas.height - MARGIN - FOOTER;
    this.canvas.addPage();
  }

  newPage(subject = this.subjects.at(-1) ?? ""): void {
    this.canvas.addPage();
    this.subjects.push(subject);
    this.y = MARGIN;
  }

  get roomLeft(): number {
    return this.bottom - this.y;
  }

  title(text: string): void {
    this.lines(text, { size: 20, bold: true });
  }

  heading(text: string): void {
    if (this.y > MARGIN) this.y += 8;
    this.need(KEEP_WITH_NEXT + 16);
    this.lines(text, { size: 12, bold: true });
  }

  /** The line that matters most in its section. */
  lead(text: string): void {
    this.lines(text, { size: 15 });
  }

  paragraph(text: string): void {
    for (const line of text.split("\n")) this.lines(line, { size: 9.5 });
  }

  drawing(scene: Scene): void {
    this.need(scene.height);
    this.canvas.draw(scene.shapes, MARGIN, this.y);
    this.y += scene.height + 8;
  }

  /** Rows are never split, and the header is repeated. A narrow table runs down two columns of even height. */
  table(table: Table, narrow = false): void {
    const { width, header, rows } = this.setTable(table, narrow);
    let next = 0;
    while (next < rows.length) {
      this.need(header.height + (rows[next]?.height ?? 0));
      const top = this.y;
      const rest = rows.slice(next).reduce((sum, { height }) => sum + height, 0);
      const share = narrow && rows.length > 4 ? header.height + rest / 2 : Infinity;
      for (let column = 0; column < (narrow ? 2 : 1) && next < rows.length; column++) {
        const left = MARGIN + column * (width + GUTTER);
        let y = top + this.row(header, table.columns, left, top, width, true);
        for (let row = rows[next], first = true; row; row = rows[++next], first = false) {
          const full = y + row.height > this.bottom || (column === 0 && y - top >= share - 0.01);
          if (full && !(first && column === 0)) break;
          y += this.row(row, table.columns, left, y, width, false);
        }
        this.y = Math.max(this.y, y);
      }
      if (next < rows.length) this.newPage();
    }
    this.y += 4;
  }

  /** The room that `table` would take on an endless page. */
  tableHeight(table: Table, narrow = false): number {
    const { header, rows } = this.setTable(table, narrow);
    const total = rows.reduce((sum, { height }) => sum + height, 0);
    const tallest = rows.reduce((most, { height }) => Math.max(most, height), 0);
    return header.height + (narrow && rows.length > 4 ? total / 2 + tallest : total) + 4;
  }

  finish(): Promise<Written> {
    const { canvas } = this;
    const style = { size: 8, colour: FAINT_INK };
    const y = canvas.height - MARGIN;
    const name = shortened(this.name, (this.width * 0.6) / style.size, canvas.measure);
    this.subjects.forEach((subject, page) => {
      canvas.turnTo(page);
      canvas.text(subject ? `${name} · ${subject}` : name, MARGIN, y, style);
      canvas.text(`Page ${page + 1} of ${canvas.pageCount}`, MARGIN + this.width, y, { ...style, align: "right" });
    });
    return canvas.finish();
  }

  private need(height: number): void {
    if (height > this.roomLeft && this.y > MARGIN) this.newPage();
  }

  private lines(text: string, style: TextStyle): void {
    const height = style.size * LINE_HEIGHT;
    for (const line of wrap(text, this.width / style.size, this.canvas.measure, style.bold)) {
      this.need(height);
      this.canvas.text(line, MARGIN, this.y + height / 2, style);
      this.y += height;
    }
    this.y += 2;
  }

  private setTable({ columns, rows }: Table, narrow: boolean): { width: number; header: SetRow; rows: SetRow[] } {
    const width = narrow ? (this.width - GUTTER) / 2 : this.width;
    const rooms = columnWidths(columns, width).map((each) => (each - 2 * CELL.inset) / CELL.size);
    const mostLines = Math.floor((this.bottom - MARGIN) / CELL.line) - 4;
    const set = (row: string[], bold: boolean): SetRow => {
      const cells = row.map((text, index) =>
        wrap(text, rooms[index] ?? 1, this.canvas.measure, bold).slice(0, mostLines),
      );
      return { cells, height: Math.max(...cells.map(({ length }) => length)) * CELL.line + 2 * CELL.padding };
    };
    const titles = columns.map(({ title }) => title);
    return { width, header: set(titles, true), rows: rows.map((row) => set(row, false)) };
  }

  private row({ cells, height }: SetRow, columns: Column[], left: number, top: number, width: number, bold: boolean) {
    let x = left;
    columnWidths(columns, width).forEach((columnWidth, index) => {
      const align = columns[index]?.align;
      const start = align ? x + columnWidth - CELL.inset : x + CELL.inset;
      cells[index]?.forEach((line, number) => {
        this.canvas.text(line, start, top + CELL.padding + (number + 0.5) * CELL.line, {
          size: CELL.size,
          bold,
          align,
        });
      });
      x += columnWidth;
    });
    const stroke = { colour: bold ? FAINT_INK : HATCH, weight: bold ? 0.7 : 0.3 };
    this.canvas.draw([{ kind: "lines", layer: "text", segments: [[left, top + height, x, top + height]], stroke }]);
    return height;
  }
}

function columnWidths(columns: Column[], width: number): number[] {
  const total = columns.reduce((sum, { weight }) => sum + weight, 0);
  return columns.map(({ weight }) => (width * weight) / total);
}
