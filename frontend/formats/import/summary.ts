import { counted } from "../drawing/wording.ts";
import type { Imported } from "./imported.ts";

/** "3 parts (6 pieces) in 2 materials". */
export function summaryOf({ parts, materials, order }: Imported): string {
  const pieces = parts.reduce((sum, { quantity = 1, enabled }) => sum + (enabled === false ? 0 : quantity), 0);
  const stock = materials.reduce((sum, material) => sum + material.stock.length, 0);
  const cut = [
    parts.length > 0 && `${counted(parts.length, "part")} (${counted(pieces, "piece")})`,
    stock > 0 && counted(stock, "stock size"),
  ]
    .filter(Boolean)
    .join(" and ");
  const lists = [
    cut && `${cut} in ${counted(materials.length, "material")}`,
    order.length > 0 && counted(order.length, "order line"),
  ];
  return lists.filter(Boolean).join(", ") || "nothing";
}
