import { expect, test } from "vitest";
import { exportPlan } from "../../../frontend/formats/export/export-plan.ts";
import { readDxf, readSvg } from "../support/readers.ts";
import { samplePlan } from "../support/sample-plan.ts";

test("the SVG draws each layout in proportion, with its key", async () => {
  const { job, plan } = samplePlan();
  const all = readSvg((await exportPlan(job, plan, "svg")).bytes);
  const boxes = (layer) => all("rect").filter((rect) => rect.getAttribute("data-layer") === layer);
  expect([boxes("stock").length, boxes("parts").length, boxes("offcuts").length]).toEqual([2, 5, 2]);
  const [sheet] = boxes("stock");
  const size = (rect, name) => Number(rect.getAttribute(name));
  const inMillimetres = (length) => Math.round((length * 1000) / size(sheet, "width"));
  const foot = boxes("parts")[2];
  expect([size(foot, "x") - size(sheet, "x"), size(foot, "width"), size(foot, "height")].map(inMillimetres)).toEqual([
    818, 100, 200,
  ]);
  expect(all("text").map(({ textContent }) => textContent)).toEqual(
    expect.arrayContaining(["Birch: 2 sheets of 1000 x 600 mm", "3 · 2 × Foot · 200 x 100 mm · ABS: top"]),
  );
});

test("the DXF has closed outlines at true scale on their layers, and is not mirrored", async () => {
  const { job, plan } = samplePlan();
  const { entities, tables } = readDxf((await exportPlan(job, plan, "dxf")).bytes);
  expect(Object.keys(tables.layer.layers)).toEqual(expect.arrayContaining(["STOCK", "PARTS", "TEXT"]));
  const on = (name) => entities.filter(({ layer }) => layer === name);
  expect([...on("STOCK"), ...on("PARTS")].every(({ type, shape }) => type === "LWPOLYLINE" && shape)).toBe(true);
  const corners = ({ vertices: [low, , high] }) => [low.x, low.y, high.x, high.y];
  const [sheet, bar] = on("STOCK").map(corners);
  expect(sheet).toEqual([0, 0, 1000, 600]);
  expect([bar[0], bar[2], bar[1] > 600]).toEqual([0, 2000, true]);
  expect(on("PARTS").slice(0, 3).map(corners)).toEqual([
    [10, 290, 410, 590],
    [414, 290, 814, 590],
    [818, 390, 918, 590],
  ]);
  expect(on("TEXT").map(({ text }) => text)).toEqual(expect.arrayContaining(["3 · Foot", "Cut 2 times"]));
});

test.each(Object.entries({ in: 1, ft: 2, mm: 4, cm: 5, m: 6 }))("the DXF names %s as its unit", async (unit, code) => {
  const { job, plan } = samplePlan();
  const { header } = readDxf((await exportPlan({ ...job, unit }, { ...plan, unit }, "dxf")).bytes);
  expect(header.$INSUNITS).toBe(code);
});
