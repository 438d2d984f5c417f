import type { Job, Part } from "./schema.ts";

type Panel = [label: string, quantity: number, length: number, width: number];
type Rod = [label: string, quantity: number, length: number, material: "2x2" | "2x4"];

const PRODUCTS: [label: string, ordered: number, ...parts: (Panel | Rod)[]][] = [
  ["Covered box", 40, ["Side", 4, 7, 4], ["End", 2, 4, 4]],
  ["Open box", 30, ["Side", 3, 7, 4], ["End", 2, 4, 4]],
  ["Cupboard", 20, ["Side", 3, 7, 4], ["End", 2, 4, 4], ["Door", 2, 7, 2]],
  ["Small table", 20, ["Top", 1, 7, 3], ["Leg", 4, 2, "2x2"]],
  ["Large table", 21, ["Top", 1, 7, 4], ["Leg", 4, 2, "2x4"]],
  ["Chair", 33, ["Seat and back", 2, 3, 2], ["Leg", 4, 1, "2x2"]],
  ["Rack", 19, ["Shelf", 3, 7, 3], ["Post", 4, 5, "2x4"]],
  ["Almirah", 10, ["Back", 1, 7, 4], ["Side", 3, 7, 3], ["Door", 2, 7, 2], ["End", 2, 4, 3]],
  ["Large desk", 43, ["Top", 1, 7, 3], ["Side", 2, 3, 2]],
  ["Computer table", 25, ["Top", 1, 7, 3], ["Shelf", 1, 7, 2], ["Side", 4, 3, 2]],
];

function partOf(product: string, [label, quantity, length, across]: Panel | Rod): Part {
  return typeof across === "number"
    ? { id: `${product}-${length}x${across}`, label, material: "sheet", length, width: across, quantity }
    : { id: `${product}-rod`, label, material: across, length, quantity };
}

/** The timber works order of Madhavee et al. (2018). The names of the parts are ours. */
export function exampleJob(): Job {
  const idOf = (label: string): string => label.toLowerCase().replace(" ", "-");
  const sheets = [
    { id: "10x4", length: 10, width: 4 },
    { id: "6x6", length: 6, width: 6 },
    { id: "4x3", length: 4, width: 3 },
  ];
  return {
    version: 1,
    name: "Timber works order",
    unit: "ft",
    materials: [
      { id: "sheet", label: "Sheet, 1/2 in", kind: "sheet", stock: sheets },
      { id: "2x2", label: "Rod, 2 x 2 in", kind: "rod", stock: [{ id: "5", length: 5 }] },
      { id: "2x4", label: "Rod, 2 x 4 in", kind: "rod", stock: [{ id: "5", length: 5 }] },
    ],
    products: PRODUCTS.map(([label, , ...parts]) => ({
      id: idOf(label),
      label,
      parts: parts.map((part) => partOf(idOf(label), part)),
    })),
    order: PRODUCTS.map(([label, quantity]) => ({ product: idOf(label), quantity })),
  };
}
