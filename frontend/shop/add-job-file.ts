import type { Job } from "../job/schema.ts";
import { ticksOf } from "./cells.ts";
import { equal } from "./equal.ts";
import { addLines, materialRow, partRow } from "./from-job.ts";
import { newJob } from "./jobs.ts";
import type { Shop } from "./model.ts";
import { createdAfter, uniqueNames } from "./rows.ts";

interface Named {
  id: string;
  created: number;
  name: string;
}

/** Two 32-bit hashes of the job: enough to know it again. */
export function digestOf(job: Job): string {
  const text = JSON.stringify(job);
  let [a, b] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b + text.charCodeAt(at), 0x5bd1e995) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

/** Adds the rows that the shop does not have exactly so. One that differs gets an id and a name of its own. */
function adopt<Item extends Named>(own: Item[], wanted: Omit<Item, "created">[]) {
  const freeId = uniqueNames(own.map(({ id }) => id));
  const freeName = uniqueNames(
    own.map(({ name }) => name),
    ", version ",
  );
  const content = (row: object): object => ({ ...row, id: "", created: 0, name: "", picture: undefined });
  const ids = new Map<string, string>();
  const claimed = new Set<Item>();
  const rows = [...own];
  for (const row of wanted) {
    const isNamesake = ({ name }: Item): boolean => name === row.name || name.startsWith(`${row.name}, version `);
    const same = own.find((other) => isNamesake(other) && !claimed.has(other) && equal(content(other), content(row)));
    const id = same?.id ?? freeId(row.id);
    if (same) claimed.add(same);
    else
      rows.push({
        ...row,
        id,
        name: own.some(isNamesake) ? freeName(row.name) : row.name,
        created: createdAfter(rows),
      } as Item);
    ids.set(row.id, id);
  }
  return { rows, ids, added: rows.slice(own.length).map(({ id }) => id) };
}

/** Adds the job under `id`. It plans just as the file says, and nothing that the shop has is changed. */
export function addJobFile(shop: Shop, job: Job, id: string): Shop {
  const { unit } = job;
  const materials = adopt(
    shop.materials,
    job.materials.map((one) => ({ id: one.id, ...materialRow(one, unit) })),
  );
  const bandings = adopt(
    shop.bandings,
    (job.bandings ?? []).map((one) => ({
      id: one.id,
      name: one.label ?? one.id,
      thickness: ticksOf(one.thickness, unit),
    })),
  );
  const ids = { materials: materials.ids, bandings: bandings.ids };
  const products = adopt(
    shop.products,
    (job.products ?? []).map((one) => ({
      id: one.id,
      name: one.label ?? one.id,
      price: one.price ?? "",
      parts: one.parts.map((part) => partRow(part, unit, ids)),
    })),
  );
  const order = job.order?.map((line) => ({ ...line, product: products.ids.get(line.product) ?? line.product }));
  const added = {
    ...newJob(shop, id),
    name: job.name ?? "",
    customer: job.customer ?? "",
    unit,
    objective: job.objective ?? "waste",
    parts: (job.parts ?? []).map((part) => partRow(part, unit, ids)),
    lines: addLines([], order),
    source: { digest: digestOf(job), materials: materials.added, products: products.added },
  };
  return {
    ...shop,
    settings: !shop.settings.currency && job.currency ? { ...shop.settings, currency: job.currency } : shop.settings,
    materials: materials.rows,
    bandings: bandings.rows,
    products: products.rows,
    jobs: [...shop.jobs, added],
  };
}
