import { addJobFile } from "../../../frontend/shop/add-job-file.ts";
import { buildJob } from "../../../frontend/shop/to-job.ts";
import { emptyShop } from "../../../frontend/storage/records.ts";
import { planJob } from "../support/engine.ts";

export const SETTINGS = { shopName: "", unit: "mm", currency: "", searchSeconds: 5 };

export const shopWith = (...jobs) =>
  jobs.reduce((shop, job, index) => addJobFile(shop, job, `job${index}`), emptyShop(SETTINGS));

export const jobOf = (shop, id = "job0") => shop.jobs.find((job) => job.id === id);

/** Shelves of 1000 x 400 from boards of 1000 x 1000, cut without a kerf. */
export const shelves = (quantity, onHand = 5, name = "Shelves") => ({
  version: 1,
  name,
  unit: "mm",
  materials: [{ id: "ply", kind: "sheet", stock: [{ id: "full", length: 1000, width: 1000, quantity: onHand }] }],
  parts: [{ id: "shelf", material: "ply", length: 1000, width: 400, quantity, grain: "length" }],
});

export async function planned(shop, id = "job0") {
  const { job } = buildJob(shop, jobOf(shop, id));
  return { ...shop, plans: [...shop.plans, { id, created: 0, job, plan: await planJob(job) }] };
}

export function changed(shop, change) {
  const copy = structuredClone(shop);
  change(copy);
  return copy;
}
