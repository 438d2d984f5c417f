import { BASELINE_DROP, type Shape, type Stroke } from "./scene.ts";

/** An SVG element, for the page to mount and the file writer to spell out. */
export interface SvgNode {
  tag: "rect" | "path" | "text";
  attributes: Record<string, string | number | undefined>;
  text?: string;
}

export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function strokeAttributes(stroke?: Stroke): SvgNode["attributes"] {
  if (!stroke) return {};
  const dash = stroke.dash && rounded(stroke.dash);
  return { stroke: stroke.colour, "stroke-width": rounded(stroke.weight), "stroke-dasharray": dash };
}

export function svgNode(shape: Shape): SvgNode {
  const marks = { "data-layer": shape.layer, "data-entry": shape.entry };
  if (shape.kind === "lines") {
    const d = shape.segments.map((ends) => `M${ends.map(rounded).join(" ")}`).join("");
    return { tag: "path", attributes: { ...marks, d, fill: "none", ...strokeAttributes(shape.stroke) } };
  }
  const [x, y] = [rounded(shape.x), rounded(shape.y)];
  if (shape.kind === "box") {
    const size = { width: rounded(shape.width), height: rounded(shape.height) };
    const paint = { fill: shape.fill ?? "none", "fill-opacity": shape.opacity, ...strokeAttributes(shape.stroke) };
    return { tag: "rect", attributes: { ...marks, x, y, ...size, ...paint } };
  }
  const attributes = {
    ...marks,
    x,
    y: rounded(y + shape.size * BASELINE_DROP),
    "font-size": rounded(shape.size),
    "font-weight": shape.bold ? 600 : undefined,
    "text-anchor": "middle",
    fill: shape.colour ?? "currentColor",
    transform: shape.turned ? `rotate(-90 ${x} ${y})` : undefined,
  };
  return { tag: "text", attributes, text: shape.text };
}
