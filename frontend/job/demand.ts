import type { Job, Part, Product } from "./schema.ts";

export interface DemandedPart {
  part: Part;
  /** Pieces to cut, with the order expanded. */
  quantity: number;
  product?: Product;
  /** Where the part stands in the job, for messages. */
  place: string;
}

/** Every part of the job, loose ones first. Those that are switched off or not ordered have quantity 0. */
export function allParts(job: Job): DemandedPart[] {
  const ordered = new Map<string, number>();
  for (const line of job.order ?? []) ordered.set(line.product, (ordered.get(line.product) ?? 0) + line.quantity);
  const each = (part: Part): number => (part.enabled === false ? 0 : (part.quantity ?? 1));
  const loose = (job.parts ?? []).map((part, row) => ({ part, quantity: each(part), place: `parts[${row}]` }));
  const expanded = (job.products ?? []).flatMap((product, index) =>
    product.parts.map((part, row) => ({
      part,
      product,
      quantity: each(part) * (ordered.get(product.id) ?? 0),
      place: `products[${index}].parts[${row}]`,
    })),
  );
  return [...loose, ...expanded];
}

/** The parts to cut. */
export function demandedParts(job: Job): DemandedPart[] {
  return allParts(job).filter(({ quantity }) => quantity > 0);
}
