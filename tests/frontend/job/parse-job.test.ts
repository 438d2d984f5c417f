import { describe, expect, test } from "vitest";
import { parseJob, parseJobFile } from "../../../frontend/job/parse-job.ts";

const STOCK = { id: "s", length: 2440, width: 1220 };
const MATERIAL = { id: "mdf", kind: "sheet", stock: [STOCK] };
const PART = { id: "a", material: "mdf", length: 700, width: 400 };
const JOB = { version: 1, name: "Küche", unit: "mm", materials: [MATERIAL], parts: [PART] };
const material = (fields: object) => ({ ...JOB, materials: [{ ...MATERIAL, ...fields }] });
const part = (fields: object) => ({ ...JOB, parts: [{ ...PART, ...fields }] });
const product = { id: "desk", parts: [{ ...PART, id: "b", quantity: 1000 }] };

test.each<[unknown, string]>([
  [[], "this is not a job"],
  [{ ...JOB, version: 2, future: true }, "version: this job is version 2, from a newer Sawplan"],
  [{ ...JOB, unit: undefined }, "unit: must be"],
  [
    { ...JOB, parts: [{ id: "a", material: "mdf", lenght: 7 }] },
    'parts[0].lenght: unknown field; did you mean "length"?',
  ],
  [{ ...JOB, parts: [{ id: "a", material: "mdf" }] }, "parts[0].length: is missing"],
  [material({ Kerf: 3 }), 'materials[0].Kerf: unknown field; did you mean "kerf"?'],
  [material({ trim: { lft: 3 } }), 'materials[0].trim.lft: unknown field; did you mean "left"?'],
  [material({ trim: -1 }), "materials[0].trim: must be 0 or more"],
  [material({ kind: "Sheet" }), 'did you mean "sheet"?'],
  [material(JSON.parse('{ "__proto__": 1 }')), "__proto__: unknown field"],
  [material({ stock: [STOCK, STOCK] }), 'stock[1].id: "s" is already the id of materials[0].stock[0]'],
  [material({ stock: [{ ...STOCK, offcut: true }] }), "stock[0].quantity: is missing"],
  [{ ...JOB, objective: "cost" }, "stock[0].price: is missing"],
  [part({ length: "700" }), 'parts[0].length: must be a number, not the text "700"'],
  [part({ length: 0 }), "must be more than 0"],
  [part({ length: Number.NaN }), "must be a number, not NaN"],
  [part({ length: Number.POSITIVE_INFINITY }), "above the limit of 1000 m"],
  [part({ quantity: 1.5 }), "must be a whole number"],
  [part({ width: undefined }), 'parts[0].width: is missing; "mdf" is a sheet material'],
  [part({ material: "MDF" }), 'there is no material "MDF"; did you mean "mdf"?'],
  [part({ material: "constructor" }), "there is no material"],
  [part({ edges: { top: "abs" } }), 'edges.top: there is no banding "abs"'],
  [part({ label: "x".repeat(501) }), "limit of 500 characters"],
  [part({ "\u001b[2J": 1 }), 'parts[0]["\\u001b[2J"]: unknown field'],
  [{ ...JOB, products: [{ id: "desk", parts: [PART] }] }, "products[0].parts[0].id"],
  [{ ...JOB, products: [product], order: [{ product: "dsek", quantity: 1 }] }, 'did you mean "desk"?'],
  [{ ...JOB, products: [product], order: [{ product: "desk", quantity: 1e6 }] }, "the order needs 1000000000"],
])("a wrong job is refused: %$", (job, message) => expect(() => parseJob(job)).toThrow(message));

test("a material without stock and an id like __proto__ are ordinary", () => {
  const job = { ...material({ id: "__proto__", stock: [] }), parts: [{ ...PART, material: "__proto__" }] };
  expect(parseJob(job)).toEqual(job);
});

describe("files", () => {
  const text = JSON.stringify(JOB);

  test("UTF-8 and UTF-16, with or without a mark", () => {
    const marked = `\ufeff${text}`;
    const files = [Buffer.from(marked), Buffer.from(marked, "utf16le"), Buffer.from(text, "utf16le").swap16()];
    for (const bytes of files) expect(parseJobFile(bytes)).toEqual(JOB);
    expect(() => parseJobFile(Buffer.from(text, "latin1"))).toThrow("save it as UTF-8");
  });

  test.each([
    [" ", "the file is empty"],
    ['{\r\n  "a": 1\r\n  "b": 2}', 'line 3, column 3: not valid JSON: expected "," or "}"'],
    ['{"a": [1,]}', 'remove the comma before "]"'],
    ['{"a": 1 // note\n}', "comments are not allowed"],
    ['{"a": "C:\\dir"}', "backslash"],
    ['{"a": "b', "the file ends"],
    ['{"kerf": 3, "\\u006berf": 0}', 'line 1, column 13: the field "kerf" is given twice'],
    ["[".repeat(100_000), "nested more than 32 deep"],
    [`[${"0,".repeat(2_000_000)}0]`, "more than 2000000 values"],
  ])("bad JSON is refused: %$", (json, message) => expect(() => parseJobFile(Buffer.from(json))).toThrow(message));
});
