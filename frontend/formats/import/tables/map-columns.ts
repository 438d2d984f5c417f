import { quote } from "../../../job/quote.ts";
import { convertLength } from "../../../job/units.ts";
import { letterOf } from "../../letters.ts";
import type { Row } from "../sheet.ts";
import { namesMaterial, ROW_TYPES } from "../words/cell-words.ts";
import { meaningOf, wordsOf } from "../words/fold.ts";
import { type Values, valuesOf } from "./column-values.ts";
import { DIMENSIONS, type Heading, headingOf } from "./heading.ts";
import { type Column, columnName, ROLES, type Role, type Side } from "./table.ts";

interface Candidate extends Heading {
  index: number;
  header: string;
  values: Values;
}

export interface Mapping {
  columns: Column[];
  doubt?: string;
  /** The header itself speaks of stock. */
  ofStock?: boolean;
}

const WHEN_UPRIGHT = { top: "left", bottom: "right", left: "top", right: "bottom" } as const;
const DECISIVE: Role[] = ["length", "width", "size", "quantity"];

function best(candidates: Candidate[], topic: Heading["topic"]): Candidate[] {
  const filled = (one: Candidate): number => Number(one.values.texts.length > 0);
  return candidates.filter((one) => one.topic === topic).sort((a, b) => filled(b) - filled(a) || b.rank - a.rank);
}

/** Some headers mean one thing over numbers and another over text, or beside certain others. */
function settleByValues(candidates: Candidate[]): void {
  const lacks = (topic: Heading["topic"]): boolean => !candidates.some((one) => one.topic === topic && one.rank >= 1);
  const lettered = (letter: string): Candidate[] =>
    candidates.filter(({ header, values }) => wordsOf(header)[0] === letter && values.numeric && header.length < 8);
  for (const [first, second] of [
    lettered("l"),
    [lettered("c")[0], lettered("l")[0]],
    [lettered("x")[0], lettered("y")[0]],
  ]) {
    if (!first || !second || !lacks("width")) continue;
    Object.assign(first, { topic: "length", rank: 3 });
    Object.assign(second, { topic: "width", rank: 3 });
  }
  for (const one of candidates) {
    const { topic, values, header, concepts } = one;
    const saysCount = /^(nombre|parts|panels|sheets|boards|pièces|teile|units|n(o|umber)\.? of .*)$/i.test(header);
    if ((saysCount || topic === "stock") && values.counts && lacks("quantity"))
      Object.assign(one, { topic: "quantity", rank: 1 });
    else if (/^(units|sets|cabinets)$/i.test(header) && values.counts)
      Object.assign(one, { topic: "quantity", rank: 2 });
    else if (topic === "stock") Object.assign(one, { topic: values.numeric ? "other" : "material", rank: 0.9 });
    else if (topic === "quantity" && values.numbers.length === 0 && /^pi[eè]/i.test(header)) one.topic = "label";
    else if (topic === "quantity" && /^amount/i.test(header)) one.rank = 1;
    else if (topic === "length" && values.sizes && lacks("width")) one.topic = "size";
    else if (topic === "unit" && !values.texts.some((text) => headingOf(text).unit)) one.topic = "other";
    else if (topic === "type" && !values.texts.some((text) => meaningOf(text, ROW_TYPES))) {
      const ofMaterial = concepts.includes("material") || concepts.includes("board");
      Object.assign(one, { topic: ofMaterial ? "material" : "label", rank: 0.9 });
    } else if (topic === "number" && !values.numeric) Object.assign(one, { topic: "label", rank: 0.95 });
    else if ((topic === "lengthEdges" || topic === "widthEdges") && values.median > 2) one.topic = "other";
  }
  // A description says more than a column of 1, 2, 3 or A, B, C.
  for (const one of best(candidates, "label")) {
    if (one.values.numeric || one.values.texts.every((text) => text.length <= 2)) one.rank /= 10;
  }
}

/** Two boards that differ only in colour are two materials, and text under a strange header still tells what it is. */
function settleNames(candidates: Candidate[]): void {
  const colour = best(candidates, "material")
    .slice(1)
    .find(({ concepts }) => concepts.includes("colour") || concepts.includes("type"));
  if (colour) colour.topic = "colour";
  const strangers = candidates.filter(({ topic, values }) => !topic && values.texts.length > 0 && !values.numeric);
  const material = strangers.find(({ values }) => values.texts.filter(namesMaterial).length * 2 > values.texts.length);
  if (material && best(candidates, "material").length === 0) Object.assign(material, { topic: "material", rank: 1 });
  const [first] = strangers;
  if (first?.index === 0 && !first.topic && best(candidates, "label").length === 0) first.topic = "label";
}

/** Of length, height, width and depth the first two present are a part's sides, and a third is its thickness. */
function settleDimensions(candidates: Candidate[]): boolean {
  const present = (topic: Heading["topic"]): boolean => candidates.some((one) => one.topic === topic);
  const sure = (topic: Heading["topic"]): boolean => candidates.some((one) => one.topic === topic && one.rank >= 1);
  const order = present("length") ? ["length", "width", "depth", "height"] : ["height", "width", "depth"];
  const found = (order as Heading["topic"][]).filter(present);
  const sides = found.filter((topic) => sure(topic) || topic === "length" || topic === "width");
  const [length, width, third] = sides.length >= 2 ? sides : found;
  const hasThickness = present("thickness");
  for (const one of candidates) {
    if (!found.includes(one.topic)) continue;
    if (one.topic === length) one.topic = "length";
    else if (one.topic === width) one.topic = "width";
    else one.topic = one.topic === third && !hasThickness ? "thickness" : "other";
  }
  return length === "height";
}

function sidesOf({ concepts }: Candidate): Side[] | undefined {
  const named = concepts.filter((concept) => (DIMENSIONS as readonly string[]).includes(concept));
  const length = named.includes("length") ? "length" : named.includes("height") ? "height" : "width";
  const width = named.includes("width") && length !== "width" ? "width" : named.find((one) => one !== length);
  const sides = named.map((one): Side => (one === length ? "length" : one === width ? "width" : "thickness"));
  return sides.length > 1 && new Set(sides).size === sides.length && sides.includes("length") ? sides : undefined;
}

/** The same values twice, perhaps in two units. */
function agree(one: Candidate, other: Candidate): boolean {
  const [from, to] = [one.unit, other.unit];
  if (!from || !to || from === to) return one.values.texts.join() === other.values.texts.join();
  const apart = (value: number, at: number): number =>
    convertLength(value, from, "mm") - convertLength(other.values.numbers[at] ?? 0, to, "mm");
  return one.values.numeric && one.values.numbers.every((value, at) => Math.abs(apart(value, at)) <= 0.051);
}

function rivalry(role: Role, [first, second]: Candidate[]): string | undefined {
  if (!first || !second || !DECISIVE.includes(role)) return undefined;
  // "Quantity" beside "Total quantity" may be for one cabinet of several.
  const total = role === "quantity" && second.values.counts && second.concepts.includes("total");
  if (first.rank !== second.rank && !total) return undefined;
  if (second.values.texts.length === 0 || agree(first, second)) return undefined;
  const [one, other] = [first, second].map(({ index, header }) => `${letterOf(index)} (${quote(header)})`);
  return `columns ${one} and ${other} could both be the ${ROLES[role].toLowerCase()}`;
}

/** "No." heads quantities as often as row numbers. */
function numbersRows(header: string, numbers: number[]): boolean {
  if (!/^(#|n[or°º]?\.?|num\.?|number)$/i.test(header)) return true;
  const [first = 1] = numbers;
  return numbers.every((value, at) => value === first + at) && (first === 1 || numbers.length >= 3);
}

/** A column of numbers under an unknown header must not pass unnoticed while the quantity or the width is missing. */
function overlooked(candidates: Candidate[], columns: Column[]): string | undefined {
  const has = (role: Role): boolean => columns.some((column) => column.role === role);
  for (const { index, header, topic, values } of candidates) {
    if (columns[index]?.role || !values.numeric || values.numbering || (topic && topic !== "number")) continue;
    const name = quote(columnName(columns, index));
    if (topic === "number" && numbersRows(header, values.numbers)) continue;
    if (!has("quantity") && values.counts && values.median < 100)
      return `no column is headed Quantity, and ${name} could be it`;
    if (!topic && has("length") && !has("width"))
      return `only one column is headed as a size, and ${name} could be the other`;
  }
  return undefined;
}

/** Gives each column its role from its header and, where that is not enough, from its values. */
export function mapColumns(headers: string[], rows: Row[]): Mapping {
  const candidates = headers.map((header, index) => ({
    ...headingOf(header),
    index,
    header,
    values: valuesOf(rows, index),
  }));
  const ofStock = candidates.some(
    ({ topic, values, concepts }) =>
      topic === "offcut" ||
      (concepts.includes("stock") && (topic === "quantity" || (topic === "stock" && values.counts))),
  );
  settleByValues(candidates);
  settleNames(candidates);
  const upright = settleDimensions(candidates);
  for (const one of candidates) {
    if (one.topic === "front" || one.topic === "back") one.topic = one.topic === "front" ? "top" : "bottom";
    else if (upright && one.byPosition) one.topic = WHEN_UPRIGHT[one.topic as keyof typeof WHEN_UPRIGHT];
  }
  const columns: Column[] = candidates.map(({ header, unit, concepts }) => ({
    header,
    unit,
    raw: concepts.includes("raw"),
  }));
  const assign = (one: Candidate | undefined, more: Partial<Column>): void => {
    if (one) Object.assign(columns[one.index] ?? {}, more);
  };
  const [size, length, width] = (["size", "length", "width"] as const).map((topic) => best(candidates, topic)[0]);
  // Beside a length, a size is a rod's cross-section, the sheet's size or the same size again.
  const sizeWins = size && (!length || (width && size.rank > length.rank && size.concepts.includes("raw")));
  let doubt: string | undefined;
  for (const role of Object.keys(ROLES) as Role[]) {
    if (sizeWins ? role === "length" || role === "width" : role === "size") continue;
    const [first, ...others] = best(candidates, role);
    if (!first || (first.rank < 0.5 && ["enabled", "unit", "order", "product", "offcut"].includes(role))) continue;
    doubt ??= rivalry(role, [first, ...others]);
    assign(first, { role, upright, sides: role === "size" ? sidesOf(first) : undefined });
    if (first.concepts.includes("raw") && (role === "length" || role === "width")) {
      assign(
        others.find(({ rank }) => rank >= 2),
        { role: role === "length" ? "finishedLength" : "finishedWidth" },
      );
    }
  }
  const section = !sizeWins && !width && size?.values.sizes && !columns.some(({ role }) => role === "thickness");
  if (section) assign(size, { role: "thickness" });
  return { columns, ofStock, doubt: doubt ?? overlooked(candidates, columns) };
}
