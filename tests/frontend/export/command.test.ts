import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readSheet } from "read-excel-file/node";
import { afterAll, expect, test } from "vitest";
import { pdfPages, readDxf } from "../support/readers.ts";

// Bundling can break a writer that works from its source, so these run the built command.
const CLI = fileURLToPath(new URL("../../../lib/cli.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "sawplan-export-"));
afterAll(() => rmSync(folder, { recursive: true }));

function solved(format, rows) {
  const parts = Array.from({ length: rows }, (_, row) => ({ id: `Рейка ${row}`, material: "bar", length: 500 }));
  const materials = [{ id: "bar", kind: "rod", stock: [{ id: "long", length: 2000 }] }];
  const file = join(folder, "job.json");
  writeFileSync(file, JSON.stringify({ version: 1, unit: "mm", materials, parts }));
  return execFileSync(process.execPath, [CLI, "solve", file, "--format", format], { maxBuffer: 1e8, stdio: "pipe" });
}

test.each(["pdf", "labels"])("the command writes %s with its own font", (format) => {
  expect(pdfPages(solved(format, 4)).at(-1)).toContain("Рейка 3");
});

test("the command writes a DXF", () => {
  expect(readDxf(solved("dxf", 4)).entities.filter(({ layer }) => layer === "PARTS")).toHaveLength(4);
});

test("the command writes a workbook large enough to be packed in a worker", async () => {
  expect(await readSheet(solved("xlsx", 2000))).toHaveLength(2001);
});
