import fc from "fast-check";
import { expect, test } from "vitest";
import { exportPlan } from "../../../frontend/formats/export/export-plan.ts";
import { parseJob } from "../../../frontend/job/parse-job.ts";
import type { Plan } from "../../../frontend/job/plan.ts";
import type { Job } from "../../../frontend/job/schema.ts";
import { fromTicks, UNITS } from "../../../frontend/job/units.ts";
import { imported } from "./support.ts";

const AWKWARD = [
  "Total",
  "Length",
  "=1+1",
  "-",
  "'x",
  "@a",
  'a "b", c; d',
  "__proto__",
  "1",
  "no",
  "3/4",
  "1,200",
  "Côté",
];
const name = fc.oneof(
  fc.constantFrom(...AWKWARD, "Полка", "<b>&amp;", "_x0041_", "🪵", '""', "MDF", "mdf", "sep=;"),
  fc.stringMatching(/^[!-~]{1,6}( [!-~]{1,6})?$/),
);
const ticks = fc
  .constantFrom(40, 1016, 15_875, 40_000)
  .chain((step) => fc.integer({ min: 1, max: Math.floor(2.4e9 / step) }).map((count) => count * step));
const row = fc.record({
  label: name,
  material: fc.nat(2),
  sides: fc.tuple(ticks, ticks),
  quantity: fc.integer({ min: 1, max: 50_000 }),
  grain: fc.constantFrom("length", "width", "none"),
  edges: fc.subarray(["top", "bottom", "left", "right"]),
  order: fc.option(name, { nil: undefined }),
});
const jobs = fc
  .tuple(
    fc.constantFrom(...UNITS),
    fc.uniqueArray(name, { minLength: 4, maxLength: 4 }),
    fc.array(row, { minLength: 1 }),
  )
  .map(([unit, names, rows]) =>
    parseJob({
      version: 1,
      unit,
      materials: ["sheet", "sheet", "rod"].map((kind, at) => ({ id: names[at], kind, stock: [] })),
      bandings: [{ id: names[3], thickness: 0 }],
      parts: rows.map(({ material, sides, grain, edges, ...rest }, at) => ({
        ...rest,
        id: `p${at}`,
        material: names[material],
        length: fromTicks(sides[0], unit),
        ...(material < 2 && {
          width: fromTicks(sides[1], unit),
          grain,
          edges: edges.length > 0 ? Object.fromEntries(edges.map((edge) => [edge, names[3]])) : undefined,
        }),
      })),
    }),
  );

/** The plan of a job that has no stock. */
function planOf({ unit, materials, parts = [] }: Job): Plan {
  const results = materials.map(({ id }) => {
    const own = parts.filter(({ material }) => material === id);
    const unplaced = own.map((part) => ({ id: part.id, count: part.quantity ?? 1, reason: "There is no stock." }));
    return { id, value: 0, status: "short" as const, waste: 0, layouts: [], unplaced };
  });
  return { version: 1, unit, materials: results.filter(({ unplaced }) => unplaced.length > 0) };
}

test.each(["csv", "xlsx"] as const)("export to %s then import gives the same parts", async (format) => {
  const partsOf = (job: Job) => job.parts?.map(({ id: _, ...part }) => part);
  await fc.assert(
    fc.asyncProperty(jobs, async (job) => {
      const { bytes, fileName } = await exportPlan(job, planOf(job), format);
      const back = imported(bytes, { fileName }).job;
      expect(back.unit).toBe(job.unit);
      expect(partsOf(back)).toEqual(partsOf(job));
    }),
    { seed: 5, numRuns: Number(process.env.RUNS ?? 100) },
  );
});
