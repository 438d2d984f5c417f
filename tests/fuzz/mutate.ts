import type { Random } from "../seeded-random.ts";

export function pick<Value>(random: Random, values: readonly Value[]): Value {
  return values[random(values.length)];
}

const TOKENS = [
  ...`,;\t|\n\r"'\\/ .-x×*#=()[]{}<>&:~0\0\u001b\u00a0\u202e\ufeff½²`,
  ...[
    "\ud800",
    "1e308",
    "1e-9",
    "-1",
    "1,200",
    "1.200",
    "3/4",
    "4-Mar",
    "45720",
    "9".repeat(30),
    "mm",
    "in",
    "ft",
    "NaN",
  ],
  ...[
    "__proto__",
    "constructor",
    "Total",
    "Length",
    "Width",
    "Qty",
    "Size",
    "Material",
    "Thickness",
    "Product",
    "Stock",
  ],
  ...[
    "Price",
    "Offcut",
    "Grain",
    "Banding",
    "Edge top",
    "Unit",
    "Colour",
    "Layouts,Not placed",
    "sep=;\n",
    "600 x 400",
  ],
  ...["null", "true", '"version":', "\\u0000", "<row>", "</c>", ' t="s"', ' s="1"', "&#x110000;", "<![CDATA[", "<!--"],
];

/** A few edits: tokens put in, pieces cut, copied or repeated, and whole fields replaced. */
export function mutateText(random: Random, original: string): string {
  let text = original;
  for (let edits = 1 + random(5); edits > 0; edits--) {
    const at = random(text.length + 1);
    const piece = text.substr(random(text.length), 1 + random(60));
    const field = /^[^,;\t\n"<>]*/.exec(text.slice(at, at + 60))?.[0].length ?? 0;
    const [inserted, removed] = pick<() => [string, number]>(random, [
      () => [pick(random, TOKENS), 0],
      () => [pick(random, TOKENS), field],
      () => [pick(random, TOKENS), field],
      () => [String(random(3000)), field],
      () => ["", field],
      () => ["", random(80)],
      () => [piece, 0],
      () => [pick(random, [piece, pick(random, TOKENS)]).repeat(random(30) ? random(20) : random(20_000)), 0],
    ])();
    text = text.slice(0, at) + inserted + text.slice(at + removed);
  }
  return text;
}

export function mutateBytes(random: Random, original: Uint8Array): Uint8Array {
  const bytes = Uint8Array.from(original);
  for (let edits = 1 + random(6); edits > 0; edits--) {
    const at = random(bytes.length);
    bytes.fill(pick(random, [0, 255, random(256)]), at, at + pick(random, [1, 1, 4]));
  }
  return random(10) ? bytes : bytes.subarray(0, random(bytes.length));
}
