/** Pale enough for black text and a mono printer; the first hues stay apart for the common colour blindnesses. */
const FIRST_FILLS = ["#9fc8ec", "#f5c377", "#8fd6c2", "#f4b0c0", "#f3ea96", "#c9bdf0", "#c4dc7c", "#bfeaf7", "#f2a98c"];
const GOLDEN_ANGLE = 137.508;

export const INK = "#1c1917";
export const FAINT_INK = "#57534e";
export const PAPER = "#ffffff";
export const SCRAP = "#e7e5e4";
export const HATCH = "#a8a29e";
export const BLADE = "#c81e1e";

/** The fill of a material's nth size. Colour only ever repeats what the key number says. */
export function fillOfSize(index: number): string {
  const listed = FIRST_FILLS[index];
  if (listed) return listed;
  const hue = (index * GOLDEN_ANGLE) % 360;
  const lightness = 0.76 + 0.05 * (index % 3);
  const channel = (shift: number): string => {
    const sector = (shift + hue / 30) % 12;
    const value = lightness - 0.55 * (1 - lightness) * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(value * 255).toString(16);
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}
