export const KINDS = [
  ["sheet", "Sheets and panels"],
  ["rod", "Lengths: boards, rods, profiles"],
] as const;
