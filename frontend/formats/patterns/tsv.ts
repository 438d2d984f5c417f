import type { PatternSize, PatternTable } from "../../job/pattern-table.ts";

/** An id stays one cell, is no formula to a spreadsheet and no command to a terminal. */
function cell(text: string): string {
  const plain = text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");
  return /^\s*[=+\-@"]/.test(plain) ? `'${plain}` : plain;
}

export function sizeName({ length, width }: PatternSize): string {
  return width === undefined ? `${length}` : `${length}x${width}`;
}

export function patternsToTsv(tables: PatternTable[]): string {
  const rows = tables.flatMap((table) => {
    const names = table.sizes.map(sizeName);
    return table.stock.flatMap(({ id, sizes, patterns }) => {
      const start = [cell(table.material), cell(id), sizes.map((size) => names[size]).join(" ")];
      return patterns.map(({ counts, waste }) => [...start, counts.join(" "), waste].join("\t"));
    });
  });
  return `${["material\tstock\tsizes\tcounts\twaste"].concat(rows).join("\n")}\n`;
}
