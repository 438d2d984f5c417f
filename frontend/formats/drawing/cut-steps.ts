import type { Area } from "../../job/plan.ts";
import { trimOf } from "../../job/trim.ts";
import { fromTicks, TICKS_PER_UNIT, toTicks } from "../../job/units.ts";
import { letterOf } from "../letters.ts";
import type { LayoutModel, Place, Side } from "./plan-model.ts";
import { amountOf } from "./wording.ts";

/** A piece that is still to be cut. It keeps its letter while slices come off it. */
export interface Piece {
  letter: string;
  area: Area;
}

export interface CutStep {
  number: number;
  kind: "rip" | "crosscut";
  /** The piece to pick up. */
  piece: Piece;
  /** From the fence to the near side of the blade: the size of the side that is kept. */
  fence: number;
  /** The edge of the piece that lies against the fence, as the diagram shows it. */
  against: Side;
  /** Set on a cut that only takes off the stock's own edge. */
  trims?: Side;
  /** How much shorter the kept side is than the piece, the kerf included. */
  takesOff: number;
  /** What the blade removes. */
  kerf: Area;
  parts: Place[];
  offcuts: Area[];
  /** A new piece to mark and cut later. */
  setAside?: Piece;
}

/** From and to along x, then along y, in ticks, so that edges compare exactly. */
type Bounds = { x: [number, number]; y: [number, number] };

interface Node {
  bounds: Bounds;
  place?: Place;
  low?: Node;
  high?: Node;
  holdsParts?: boolean;
  letter?: string;
}

/** Replays a layout's cuts, to say for each what to pick up, where to set the fence and what comes free. */
export function cutSteps(layout: LayoutModel): CutStep[] {
  const { unit, material, stock } = layout;
  const ticks = (length: number): number => Math.round(length * TICKS_PER_UNIT[unit]);
  const boundsOf = ({ x, y = 0, length, width = 0 }: Area): Bounds => ({
    x: [ticks(x), ticks(x) + ticks(length)],
    y: [ticks(y), ticks(y) + ticks(width)],
  });
  const areaOf = ({ x, y }: Bounds): Area => {
    const along = { x: fromTicks(x[0], unit), length: fromTicks(x[1] - x[0], unit) };
    return material.kind === "rod"
      ? along
      : { ...along, y: fromTicks(y[0], unit), width: fromTicks(y[1] - y[0], unit) };
  };
  const keyOf = ({ x, y }: Bounds): string => `${x} ${y}`;
  const places = new Map(layout.places.map((place) => [keyOf(boundsOf(place.area)), place]));
  const whole: Bounds = {
    x: [0, toTicks(stock.length, unit, "down")],
    y: [0, toTicks(stock.width ?? 0, unit, "down")],
  };
  const kerf = toTicks(material.kerf ?? 0, unit, "up");

  const open: Node[] = [{ bounds: whole, letter: letterOf(0) }];
  const made = layout.cuts.map((cut, index) => {
    const axis = cut.axis ?? "x";
    const at = ticks(cut.at);
    const found = open.findLastIndex(({ bounds }) => {
      const span = bounds[axis === "x" ? "y" : "x"];
      const through = cut.from === undefined || (span[0] === ticks(cut.from) && span[1] === ticks(cut.to ?? 0));
      return through && at + kerf > bounds[axis][0] && at < bounds[axis][1];
    });
    const [node] = found < 0 ? [] : open.splice(found, 1);
    if (!node) throw new Error(`Cut ${index + 1} of layout ${layout.number} does not run through a piece.`);
    const [start, end] = node.bounds[axis];
    const side = (from: number, to: number): Node | undefined => {
      if (to <= from) return undefined;
      const bounds = { ...node.bounds, [axis]: [from, to] };
      const child: Node = { bounds, place: places.get(keyOf(bounds)) };
      if (!child.place) open.push(child);
      return child;
    };
    node.high = side(at + kerf, end);
    node.low = side(start, at);
    return { node, axis, blade: [Math.max(at, start), Math.min(at + kerf, end)] as const };
  });
  const holdsParts = (node?: Node): boolean => Boolean(node?.place ?? node?.holdsParts);
  for (const { node } of made.toReversed()) node.holdsParts = holdsParts(node.low) || holdsParts(node.high);

  const cutAgain = new Set(made.map(({ node }) => node));
  const offcuts = layout.offcuts.map((area) => ({ area, bounds: boundsOf(area) }));
  const trim = trimOf(material, stock);
  const trimmed = (side: Side): number => toTicks(trim[side], unit, "up");
  let letters = 1;
  return made.map(({ node, axis, blade }, index): CutStep => {
    const { low, high, bounds } = node;
    const [near, far]: [Side, Side] = axis === "x" ? ["left", "right"] : ["top", "bottom"];
    const trimsNear = blade[1] <= trimmed(near);
    const trimsFar = blade[0] >= whole[axis][1] - trimmed(far);
    const keepsHigh = !low || trimsNear || (!holdsParts(low) && holdsParts(high));
    const kept = keepsHigh ? bounds[axis][1] - blade[1] : blade[0] - bounds[axis][0];
    const sides = [low, high].filter((child) => child !== undefined);
    const [first, second] = sides.filter((child) => cutAgain.has(child));
    const rest = second ?? first;
    if (rest) rest.letter = node.letter;
    if (first && second) first.letter = letterOf(letters++);
    const loose = sides.filter((child) => !child.place && !cutAgain.has(child));
    return {
      number: index + 1,
      kind: axis === "x" ? "crosscut" : "rip",
      piece: { letter: node.letter ?? "", area: areaOf(bounds) },
      fence: fromTicks(kept, unit),
      takesOff: fromTicks(bounds[axis][1] - bounds[axis][0] - kept, unit),
      against: keepsHigh ? far : near,
      trims: trimsNear ? near : trimsFar ? far : undefined,
      kerf: areaOf({ ...bounds, [axis]: blade }),
      parts: sides.flatMap(({ place }) => place ?? []),
      offcuts: loose
        .flatMap((child) => offcuts.filter((offcut) => holds(child.bounds, offcut.bounds)).map(({ area }) => area))
        .sort((a, b) => amountOf(b) - amountOf(a)),
      setAside: first && second && { letter: first.letter ?? "", area: areaOf(first.bounds) },
    };
  });
}

function holds(outer: Bounds, inner: Bounds): boolean {
  return (["x", "y"] as const).every((axis) => outer[axis][0] <= inner[axis][0] && inner[axis][1] <= outer[axis][1]);
}
