// Time and memory of an import, and the time to refuse a file past each limit: npx tsx tests/bench/import.ts
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openList } from "../../frontend/formats/import/open-list.ts";
import { readList } from "../../frontend/formats/import/read-list.ts";
import { sheetXml, workbook } from "../frontend/import/support.ts";

const RUNS = 3;
const HEADER = ["Part", "Length (mm)", "Width (mm)", "Thickness", "Quantity", "Material", "Grain", "Edge top"];

function table(rows: number): (string | number)[][] {
  const row = (at: number) => [
    `Part ${at}`,
    200 + ((at * 37) % 1900),
    80.5 + ((at * 53) % 900),
    18,
    1 + (at % 6),
    `Board ${at % 12}`,
    "length",
    "ABS 1 mm",
  ];
  return [HEADER, ...Array.from({ length: rows }, (_, at) => row(at))];
}

const csv = (rows: number) => table(rows).join("\r\n");
const xlsx = (rows: number) => workbook({ Parts: sheetXml(table(rows)) });

const CASES: Record<string, () => string | Uint8Array> = {
  "CSV, 3,000 rows": () => csv(3000),
  "CSV, 30,000 rows": () => csv(30_000),
  "XLSX, 3,000 rows": () => xlsx(3000),
  "XLSX, 30,000 rows": () => xlsx(30_000),
  "CSV, 100,001 rows": () => csv(100_001),
  "XLSX, 100,001 rows": () => xlsx(100_001),
  "CSV, 21 MB": () => "x".repeat(21 * 2 ** 20),
  "CSV, 5 million cells": () => `${"1,".repeat(99)}1\n`.repeat(50_000),
  "XLSX, 4.1 million cells": () => workbook({ Parts: `<row>${"<c><v>1</v></c>".repeat(100)}</row>`.repeat(41_000) }),
  "XLSX, 200 MB unpacked": () => workbook({ Parts: " ".repeat(200 * 2 ** 20) }),
  "XLSX, nested a million deep": () => workbook({ Parts: "<a>".repeat(1e6) }),
};

/** Runs in a process of its own, so that nothing is warm and the memory is this import's. */
function measure(file: string) {
  const bytes = readFileSync(file);
  const [start, cpu, memory] = [performance.now(), process.cpuUsage(), process.memoryUsage.rss()];
  let result: string;
  try {
    result = `${readList(openList(bytes).tables).imported.parts.length} parts`;
  } catch (error) {
    result = (error as Error).message;
  }
  const ms = Math.round(performance.now() - start);
  const { user, system } = process.cpuUsage(cpu);
  return {
    ms,
    "CPU ms": Math.round((user + system) / 1000),
    "MB more": Math.round((process.memoryUsage.rss() - memory) / 2 ** 20),
    result,
  };
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else {
  const folder = mkdtempSync(join(tmpdir(), "sawplan-import-"));
  const file = join(folder, "list");
  const results = Object.entries(CASES).map(([name, make]) => {
    writeFileSync(file, make());
    const run = () => JSON.parse(String(execFileSync(process.execPath, [...process.execArgv, process.argv[1], file])));
    return [name, Array.from({ length: RUNS }, run).sort((a, b) => a.ms - b.ms)[RUNS >> 1]];
  });
  rmSync(folder, { recursive: true });
  console.table(Object.fromEntries(results));
}
