import { strFromU8, unzipSync } from "fflate";
import Papa from "papaparse";
import { readSheet } from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { exportPlan } from "../../../frontend/formats/export/export-plan.ts";
import { fileName } from "../../../frontend/formats/export/file-name.ts";
import { pdfPages, readDxf, readSvg } from "../support/readers.ts";
import { sampleNamed, samplePlan } from "../support/sample-plan.ts";

async function written(name, format) {
  const { job, plan } = sampleNamed(name);
  return (await exportPlan(job, plan, format)).bytes;
}

describe.each([
  ['</text><script>"&amp;"</script>]]>'],
  ["=SUM(A1:A9)"],
  ["@x;=1+1,-2"],
  ["'quoted"],
  [") Tj ET \\ endobj ("],
  ["__proto__"],
  ["constructor"],
  ["$& $1 {0}"],
  ["a\r\n0\nEOF\u0000\u001b[2J\u202e", "a 0 EOF [2J"],
])("the name %j", (name, shown = name) => {
  test("is text in the SVG", async () => {
    const all = readSvg(await written(name, "svg"));
    expect(new Set(all("*").map(({ tagName }) => tagName))).toEqual(
      new Set(["svg", "title", "rect", "text", "g", "path"]),
    );
    expect(all("text")[0].textContent).toBe(shown);
  });

  test("is text in the PDF", async () => {
    const pages = pdfPages(await written(name, "pdf"));
    expect(pages).toHaveLength(3);
    expect(pages[0].slice(0, shown.length)).toBe(shown);
  });

  test("is text in the DXF", async () => {
    const { entities } = readDxf(await written(name, "dxf"));
    expect(entities[0].text).toBe(shown);
    expect(entities.filter(({ layer }) => layer === "PARTS")).toHaveLength(5);
  });

  test("is no formula in the CSV", async () => {
    const { data } = Papa.parse(new TextDecoder().decode(await written(name, "csv")), { skipEmptyLines: true });
    expect(data).toHaveLength(5);
    expect(data[1][0]).toBe(/^[=@']/.test(shown) ? `'${shown}` : shown);
  });

  test("is no formula in the workbook", async () => {
    const bytes = await written(name, "xlsx");
    expect((await readSheet(Buffer.from(bytes)))[1][0]).toBe(shown);
    expect(Object.values(unzipSync(bytes)).some((file) => /<f[ >]/.test(strFromU8(file)))).toBe(false);
  });
});

test("the codes that CAD programs act on are escaped", async () => {
  const { entities } = readDxf(await written("50%%d ^J \\U+0041", "dxf"));
  expect(entities[0].text).toBe("50%%%%%%d ^ J \\U+005CU+0041");
});

test("ids of Object's own members are ordinary", async () => {
  const swap = (value) =>
    JSON.parse(
      JSON.stringify(value)
        .replaceAll('"door"', '"__proto__"')
        .replaceAll('"board"', '"constructor"')
        .replaceAll('"abs"', '"toString"'),
    );
  const usual = samplePlan();
  const { job, plan } = swap(usual);
  expect((await exportPlan(job, plan, "svg")).bytes).toEqual((await exportPlan(usual.job, usual.plan, "svg")).bytes);
});

test.each([
  ["../../etc/passwd", "etc-passwd.pdf"],
  ['C:\\a<b>|"c"?*', "C-a-b-c.pdf"],
  [".hidden", "hidden.pdf"],
  ["-rf", "rf.pdf"],
  ["NUL", "NUL-plan.pdf"],
  ["plan\u202efdp.exe", "plan-fdp-exe.pdf"],
  ["Кухня 2", "Кухня-2.pdf"],
  ["///", "cutting-plan.pdf"],
  [undefined, "cutting-plan.pdf"],
  ["x".repeat(500), `${"x".repeat(50)}.pdf`],
])("the file for %j is %s", (name, expected) => {
  expect(fileName(name, "pdf")).toBe(expected);
});
