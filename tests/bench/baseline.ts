// npm's guillotine-packer, with its default of trying every strategy, as an outside solver: baseline.ts JOB.json
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { demandedParts } from "../../frontend/job/demand.ts";
import { trimOf } from "../../frontend/job/trim.ts";

const { packer } = createRequire(import.meta.url)("guillotine-packer");

function stockUsed(job) {
  const [material] = job.materials;
  const area = ({ length, width = 1 }) => length * width;
  // It knows one unlimited stock size, no stage limit, and grain only for all parts or none.
  const [stock] = material.stock.filter(({ quantity }) => quantity === undefined).sort((a, b) => area(b) - area(a));
  if (!stock || material.stages || job.materials.length > 1) return null;
  const { left, right, top, bottom } = trimOf(material, stock);
  const kerf = material.kerf ?? 0;
  const parts = demandedParts(job);
  const items = parts.flatMap(({ part: { length, width = 1, grain }, quantity }) => {
    const [along, across] = grain === "width" ? [width, length] : [length, width];
    return Array.from({ length: quantity }, () => ({ width: along + kerf, height: across + kerf }));
  });
  const allowRotation = material.kind === "sheet" && parts.every(({ part }) => (part.grain ?? "none") === "none");
  const bin = { binWidth: stock.length - left - right + kerf, binHeight: (stock.width ?? 1) - top - bottom + kerf };
  return packer({ ...bin, items }, { allowRotation }).length * area(stock);
}

console.log(JSON.stringify({ value: stockUsed(JSON.parse(readFileSync(process.argv[2], "utf8"))) }));
