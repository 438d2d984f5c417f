import type { Material, Stock } from "./schema.ts";

export interface Edges {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** What is lost at each edge of this stock, in the job's unit. */
export function trimOf(material: Material, stock: Stock): Edges {
  const trim = stock.trim ?? material.trim ?? 0;
  const edge = (side: keyof Edges): number => (typeof trim === "number" ? trim : (trim[side] ?? 0));
  const sheet = material.kind === "sheet";
  return { left: edge("left"), right: edge("right"), top: sheet ? edge("top") : 0, bottom: sheet ? edge("bottom") : 0 };
}
