import type { LayoutModel } from "./plan-model.ts";
import { amountOf, amountText, nameOf, percentText, sizeWithUnit, tally } from "./wording.ts";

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

export function offcutsText({ offcuts, unit }: LayoutModel): string {
  const sizes = [...tally(offcuts.map((offcut) => sizeWithUnit(offcut, unit)))];
  const listed = sizes.map(([size, count]) => (count > 1 ? `${count} of ${size}` : size)).join(", ");
  return listed && `${offcuts.length > 1 ? "Offcuts" : "Offcut"}: ${listed}`;
}
