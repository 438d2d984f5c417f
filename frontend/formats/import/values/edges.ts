import { lengthIn, scanLength } from "../../../job/length-text.ts";
import type { BandedEdges } from "../../../job/schema.ts";
import { convertLength, type Unit } from "../../../job/units.ts";
import type { Role } from "../tables/table.ts";
import { answerOf } from "../words/cell-words.ts";

export const EDGE_ROLES = [
  "top",
  "bottom",
  "left",
  "right",
  "lengthEdges",
  "widthEdges",
  "edges",
] as const satisfies Role[];
export type EdgeRole = (typeof EDGE_ROLES)[number];

/** For an edge that is only ticked. */
const UNNAMED = "Edge banding";
const THICKEST_MM = 5;

function counted(lengths: number, widths: number): BandedEdges | undefined {
  if (lengths > 2 || widths > 2) return undefined;
  const edges = [...["top", "bottom"].slice(0, lengths), ...["left", "right"].slice(0, widths)];
  return Object.fromEntries(edges.map((edge) => [edge, UNNAMED]));
}

/** `1W-2L`, `2L 1S`, `LLW`, `all`. */
function fromCode(text: string): BandedEdges | undefined {
  if (/^(all( ?(round|4|four|edges|sides))?|4|alle|rundum|tous|todos)$/i.test(text)) return counted(2, 2);
  const code = text.toUpperCase().replace(/[-\s,/+]/g, "");
  if (/^([LWSB][12]){1,4}$/.test(code)) {
    const sides = { L1: "top", L2: "bottom", W1: "left", W2: "right" };
    const named = Object.entries(sides).filter(([side]) => code.replace(/[SB]/g, "W").includes(side));
    return Object.fromEntries(named.map(([, edge]) => [edge, UNNAMED]));
  }
  if (!/^(\d?[LWSB]){1,4}$/.test(code)) return undefined;
  const count = (letters: RegExp): number =>
    [...code.matchAll(letters)].reduce((sum, [, times]) => sum + Number(times || 1), 0);
  return counted(count(/(\d?)L/g), count(/(\d?)[WSB]/g));
}

/** The banding's name for each edge that the cell marks. Undefined when the cell is not understood. */
export function edgesOf(role: EdgeRole, text: string, verbatim: boolean): BandedEdges | undefined {
  const answer = verbatim ? undefined : answerOf(text);
  if (text === "" || answer === false) return {};
  if (role === "edges") return fromCode(text);
  if (role === "lengthEdges" || role === "widthEdges") {
    const count = answer ? 1 : /^(2|xx)$/i.test(text) ? 2 : undefined;
    return count === undefined ? undefined : role === "lengthEdges" ? counted(count, 0) : counted(0, count);
  }
  return { [role]: answer ? UNNAMED : !verbatim && /^[\d.,]+$/.test(text) ? `${UNNAMED} ${text}` : text };
}

/** The thickness in a name such as `ABS (1 mm x 22 mm)` or `Oak 22 x 0,8 mm`; 0 if it gives none. */
export function bandingThickness(name: string, unit: Unit): number {
  const sizes = [...name.matchAll(/(?<![\d.,/])(\d+\/\d+|\d+(?:[.,]\d+)?)(?= ?(?:[x×] ?[\d.,/]+ ?)?(mm|cm|"))/gi)];
  const lengths = sizes.flatMap(([, number, sign]) => {
    const written = scanLength(`${number?.replace(",", ".")}${sign}`, ".");
    return written ? [lengthIn(written, unit)] : [];
  });
  const thinnest = Math.min(...lengths);
  return lengths.length > 0 && convertLength(thinnest, unit, "mm") <= THICKEST_MM ? thinnest : 0;
}
