import type { MaterialPlan, Plan } from "../../job/plan.ts";
import type { Job, Material, Stock } from "../../job/schema.ts";
import type { Unit } from "../../job/units.ts";
import { fullName, type LayoutModel, type MaterialModel, type PlanModel } from "./plan-model.ts";
import {
  amountOf,
  amountText,
  beforeSize,
  counted,
  nameOf,
  percentText,
  priceText,
  type Rounding,
  runText,
  sizeWithUnit,
  tally,
} from "./wording.ts";

export interface StockLine {
  stock: Stock;
  count: number;
  /** "649 sheets of 10 x 4 ft". */
  text: string;
}

export function stockNoun(material: Material, stock?: Stock): string {
  if (stock?.offcut) return "offcut";
  return material.kind === "sheet" ? "sheet" : "length";
}

export function stockLines(material: Material, result: MaterialPlan, unit: Unit): StockLine[] {
  const counts = new Map<string, number>();
  for (const { stock, count } of result.layouts) counts.set(stock, (counts.get(stock) ?? 0) + count);
  return material.stock.flatMap((stock) => {
    const count = counts.get(stock.id);
    if (!count) return [];
    return [{ stock, count, text: `${counted(count, stockNoun(material, stock))} of ${sizeWithUnit(stock, unit)}` }];
  });
}

export function materialResults(job: Job, plan: Plan): { material: Material; result: MaterialPlan }[] {
  const materials = new Map(job.materials.map((material) => [material.id, material]));
  return plan.materials.flatMap((result) => {
    const material = materials.get(result.id);
    return material ? [{ material, result }] : [];
  });
}

/** What to fetch from the rack, a line for each stock size. */
export function stockToTake(job: Job, plan: Plan): { material: string; text: string }[] {
  return materialResults(job, plan).flatMap(({ material, result }) =>
    stockLines(material, result, plan.unit).map(({ text }) => ({ material: nameOf(material), text })),
  );
}

export interface Proof {
  /** "Optimal", "at most 1 sheet above optimal" or "3 pieces not placed". */
  verdict: string;
  meaning: string;
  /** How far an unproved plan is from its bound. */
  gap?: string;
}

export function proofOf(job: Job, material: Material, result: MaterialPlan): Proof {
  const cost = job.objective === "cost";
  if (result.status === "short") {
    const left = result.unplaced.reduce((sum, { count }) => sum + count, 0);
    return { verdict: `${counted(left, "piece")} not placed`, meaning: "The plan covers the other pieces only." };
  }
  if (result.status === "optimal") {
    const stock = material.stock.some(({ offcut }) => offcut) ? "new stock" : "stock";
    const claim = cost ? "costs less" : `uses less ${stock}`;
    return { verdict: "Optimal", meaning: `Proved: with these cutting rules, no plan ${claim}.` };
  }
  const bound = result.lowerBound ?? 0;
  const inPieces = cost ? undefined : pieceCounter(material, [bound, result.value]);
  const text = (value: number, rounding: Rounding): string =>
    inPieces?.(value) ??
    (cost ? priceText(value, job.currency, rounding) : amountText(value, material.kind, job.unit, rounding));
  const gap = text(Number((result.value - bound).toPrecision(9)), "up");
  return {
    gap,
    verdict: `at most ${gap} above optimal`,
    meaning: `Proved: no plan ${cost ? "costs" : "uses"} less than ${text(bound, "down")}. This one may already be the best.`,
  };
}

/** Whole sheets say more than an area, where all new stock has one size and the values are multiples of it. */
function pieceCounter(material: Material, values: number[]): ((value: number) => string) | undefined {
  const [each, other] = new Set(material.stock.filter(({ offcut }) => !offcut).map(amountOf));
  if (!each || other) return undefined;
  if (values.some((value) => Math.abs(value / each - Math.round(value / each)) > 1e-6)) return undefined;
  return (value) => counted(Math.round(value / each), stockNoun(material));
}

export interface Totals {
  stock: number;
  parts: number;
  pieces: number;
  offcuts: number;
  offcutAmount: number;
  scrap: number;
  cuts: number;
  /** For free cutting, once round each part. Rods have none. */
  cutLength: number;
  /** Absent when new stock without a price is used. */
  cost?: number;
}

export function totalsOf({ layouts, material, result }: MaterialModel): Totals {
  const sum = (each: (layout: LayoutModel) => number): number =>
    layouts.reduce((total, layout) => total + layout.count * each(layout), 0);
  const stock = sum((layout) => amountOf(layout.stock));
  const offcutAmount = sum(({ offcuts }) => offcuts.reduce((total, area) => total + amountOf(area), 0));
  const scrap = result.waste - offcutAmount;
  const priced =
    layouts.every((layout) => layout.stock.offcut || layout.stock.price !== undefined) &&
    material.stock.some(({ price }) => price !== undefined);
  return {
    stock,
    parts: stock - result.waste,
    pieces: sum(({ places }) => places.length),
    offcuts: sum(({ offcuts }) => offcuts.length),
    offcutAmount,
    scrap: scrap > stock * 1e-12 ? scrap : 0,
    cuts: sum(({ cuts }) => cuts.length),
    cutLength: sum(cutLengthOf),
    cost: priced ? sum((layout) => (layout.stock.offcut ? 0 : (layout.stock.price ?? 0))) : undefined,
  };
}

export function isRouted(material: Material): boolean {
  return material.kind === "sheet" && material.cutting === "free";
}

function cutLengthOf({ material, places, cuts }: LayoutModel): number {
  if (isRouted(material)) return places.reduce((total, { area }) => total + 2 * (area.length + (area.width ?? 0)), 0);
  return cuts.reduce((total, { from = 0, to = 0 }) => total + to - from, 0);
}

export interface Figure {
  name: string;
  value: string;
}

/** One material's figures in words, for the screen and the printout alike. */
export function figuresOf(model: MaterialModel, { unit, currency }: Job): Figure[] {
  if (model.layouts.length === 0) return [];
  const totals = totalsOf(model);
  const { material } = model;
  const amount = (value: number): string => amountText(value, material.kind, unit);
  const figures: [string, string | false][] = [
    ["Waste", amount(model.result.waste)],
    ["Yield", percentText(totals.parts / totals.stock)],
    ["Offcuts", totals.offcuts ? `${totals.offcuts} (${amount(totals.offcutAmount)})` : "none"],
    ["Scrap", amount(totals.scrap)],
    ["Cost", totals.cost !== undefined && priceText(totals.cost, currency)],
    ["Pieces", String(totals.pieces)],
    ["Cuts", !isRouted(material) && String(totals.cuts)],
    ["Cut length", material.kind === "sheet" && runText(totals.cutLength, unit)],
  ];
  return figures.flatMap(([name, value]) => (value === false ? [] : [{ name, value }]));
}

/** The length of each edge banding, along the finished edges of the pieces that are cut. */
export function bandingTotals({ job, layouts }: PlanModel): { banding: string; length: number }[] {
  const bandings = new Map((job.bandings ?? []).map((banding) => [banding.id, banding]));
  const thickness = (id?: string): number => (id === undefined ? 0 : (bandings.get(id)?.thickness ?? 0));
  const lengths = new Map<string, number>();
  for (const { part: named, count } of layouts.flatMap(({ key }) => key.flatMap(({ parts }) => parts))) {
    const { length, width = 0, edges = {} } = named.part;
    const along = length + thickness(edges.left) + thickness(edges.right);
    const across = width + thickness(edges.top) + thickness(edges.bottom);
    for (const { side } of named.edges) {
      const id = edges[side] ?? "";
      lengths.set(id, (lengths.get(id) ?? 0) + count * (side === "top" || side === "bottom" ? along : across));
    }
  }
  return [...lengths].map(([id, length]) => ({ banding: nameOf(bandings.get(id) ?? { id }), length }));
}

export function layoutTitle({ number, material, stock, unit }: LayoutModel): string {
  return `Layout ${number}: ${sizeWithUnit(stock, unit)}${stock.offcut ? " offcut" : ""}, ${nameOf(material)}`;
}

export function repeatText({ count }: LayoutModel): string {
  return count === 1 ? "Cut once" : `Cut ${count} times`;
}

export function layoutWasteText({ waste, material, stock, unit, count }: LayoutModel): string {
  if (waste === 0) return "No waste";
  const share = percentText(waste / amountOf(stock));
  return `Waste ${amountText(waste, material.kind, unit)}${count > 1 ? " each" : ""} (${share})`;
}

/** The summary as lines of text, for files that have no tables. */
export function planLines({ job, plan, unit, materials }: PlanModel): string[] {
  const lines = materials.flatMap(({ material, name, result, unplaced }) => [
    ...stockLines(material, result, unit).map(({ text }) => `${beforeSize(name)}: ${text}`),
    `${name}: waste ${amountText(result.waste, material.kind, unit)}, ${proofOf(job, material, result).verdict}`,
    ...unplaced.map(({ part, count, reason }) => `Not placed: ${count} × ${fullName(part)}. ${reason}`),
  ]);
  return [...lines, ...(plan.warnings ?? [])];
}

export function offcutsText({ offcuts, unit }: LayoutModel): string {
  const sizes = [...tally(offcuts.map((offcut) => sizeWithUnit(offcut, unit)))];
  const listed = sizes.map(([size, count]) => (count > 1 ? `${count} of ${size}` : size)).join(", ");
  return listed && `${offcuts.length > 1 ? "Offcuts" : "Offcut"}: ${listed}`;
}
