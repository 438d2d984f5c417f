import { readFileSync } from "node:fs";
import { parseJob } from "../../../frontend/job/parse-job.ts";
import type { Plan } from "../../../frontend/job/plan.ts";
import type { Job } from "../../../frontend/job/schema.ts";

export function projectJob(name: "kitchen" | "bookcase") {
  return parseJob(JSON.parse(readFileSync(new URL(`../../fixtures/projects/${name}.json`, import.meta.url), "utf8")));
}

/**
 * A plan small enough to work out on paper, so that tests can name every figure. Two sheets of 1000 x 600 with a
 * 10 trim and a 4 kerf each give two 400 x 300 and, turned, one 200 x 100; one bar gives two rails.
 */
export function samplePlan(): { job: Job; plan: Plan } {
  const sheetPart = { material: "board", length: 400, width: 300, grain: "length" } as const;
  const job: Job = {
    version: 1,
    name: "Hall cabinet",
    unit: "mm",
    currency: "EUR",
    materials: [
      {
        id: "board",
        label: "Birch",
        kind: "sheet",
        kerf: 4,
        trim: 10,
        stock: [{ id: "s", length: 1000, width: 600, price: 30 }],
      },
      { id: "bar", label: "Batten", kind: "rod", kerf: 4, stock: [{ id: "s", length: 2000 }] },
    ],
    bandings: [{ id: "abs", label: "ABS", thickness: 2 }],
    parts: [
      { ...sheetPart, id: "door", label: "Door", quantity: 3, edges: { top: "abs", left: "abs" }, order: "Order 7" },
      { ...sheetPart, id: "lid", label: "Lid", order: "Order 8", product: "Box" },
      { id: "foot", label: "Foot", material: "board", length: 200, width: 100, quantity: 2, edges: { top: "abs" } },
      { id: "rail", label: "Rail", material: "bar", length: 700, quantity: 2 },
    ],
  };
  const board: Plan["materials"][number] = {
    id: "board",
    value: 1_200_000,
    lowerBound: 600_000,
    status: "feasible",
    waste: 680_000,
    unplaced: [],
    layouts: [
      {
        stock: "s",
        count: 2,
        placements: [
          { x: 10, y: 10, length: 400, width: 300, parts: [{ id: "door", count: 2 }] },
          { x: 414, y: 10, length: 400, width: 300, parts: ["door", "lid"].map((id) => ({ id, count: 1 })) },
          { x: 818, y: 10, length: 100, width: 200, parts: [{ id: "foot", count: 2 }] },
        ],
        cuts: [
          { axis: "y", at: 6, from: 0, to: 1000 },
          { axis: "x", at: 6, from: 10, to: 600 },
          { axis: "y", at: 310, from: 10, to: 1000, stage: 1 },
          { axis: "x", at: 410, from: 10, to: 310, stage: 2 },
          { axis: "x", at: 814, from: 10, to: 310, stage: 2 },
          { axis: "x", at: 918, from: 10, to: 310, stage: 2 },
          { axis: "y", at: 210, from: 818, to: 918 },
          { axis: "y", at: 590, from: 10, to: 1000 },
        ],
        leftovers: [
          { x: 10, y: 314, length: 980, width: 276 },
          { x: 922, y: 10, length: 68, width: 300 },
          { x: 818, y: 214, length: 100, width: 96 },
        ],
      },
    ],
  };
  const bar: Plan["materials"][number] = {
    id: "bar",
    value: 2000,
    lowerBound: 2000,
    status: "optimal",
    waste: 600,
    unplaced: [],
    layouts: [
      {
        stock: "s",
        count: 1,
        placements: [0, 704].map((x) => ({ x, length: 700, parts: [{ id: "rail", count: 1 }] })),
        cuts: [{ at: 700 }, { at: 1404 }],
        leftovers: [{ x: 1408, length: 592 }],
      },
    ],
  };
  return { job, plan: { version: 1, unit: "mm", materials: [board, bar] } };
}

/** The sample, with the job, the sheet material and the door all called `name`. */
export function sampleNamed(name: string) {
  const { job, plan } = samplePlan();
  job.name = job.materials[0].label = job.parts[0].label = name;
  return { job, plan };
}
