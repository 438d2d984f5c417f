import * as v from "valibot";
import { InputError } from "./input-error.ts";
import { didYouMean, nearestName } from "./nearest-name.ts";
import { quote } from "./quote.ts";

type Issue = v.BaseIssue<unknown>;
type Step = v.IssuePathItem;

/** The parts of a valibot schema that say which fields it has. */
interface Shape {
  entries?: Record<string, Shape>;
  wrapped?: Shape;
  item?: Shape;
  options?: Shape[];
}

const KINDS = new Map([
  ["string", "a text in quotes"],
  ["number", "a number"],
  ["boolean", "true or false"],
  ["Array", "a list in [ ]"],
  ["Object", "an object in { }"],
]);

function placeOf(path: Step[]): string {
  const step = ({ key }: Step): string =>
    typeof key === "number" ? `[${key}]` : /^[\w$]{1,60}$/.test(String(key)) ? `.${key}` : `[${quote(String(key))}]`;
  return path.map(step).join("").replace(/^\./, "");
}

function unwrap(shape: Shape | undefined): Shape | undefined {
  if (shape?.wrapped) return unwrap(shape.wrapped);
  return shape?.options?.find((option) => option.entries) ?? shape;
}

function fieldsAt(schema: Shape, path: Step[]): string[] {
  let shape = unwrap(schema);
  for (const { key } of path) shape = unwrap(typeof key === "number" ? shape?.item : shape?.entries?.[String(key)]);
  return Object.keys(shape?.entries ?? {});
}

function described(value: unknown): string {
  if (typeof value === "string") return `the text ${quote(value)}`;
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return value !== null && typeof value === "object" ? "an object" : String(value);
}

function reasonOf({ type, input, expected, requirement, message }: Issue): string {
  const found = described(input);
  if (type === "integer") return `must be a whole number, not ${found}`;
  if (type === "gt_value") return `must be more than ${requirement}, not ${found}`;
  if (type === "min_value") return `must be ${requirement} or more, not ${found}`;
  if (type === "max_value") return `${found} is above the limit of ${requirement}`;
  if (type === "min_length") return "must not be empty";
  if (type === "max_length") {
    return `has more than the limit of ${requirement} ${typeof input === "string" ? "characters" : "rows"}`;
  }
  if (!expected || type === "regex") return type === "check" ? message : `cannot be ${found}`;
  const choices = expected.replace(/^\(|\)$/g, "").split(" | ");
  const words = choices.map((choice) => KINDS.get(choice) ?? choice).join(" or ");
  const names = choices.filter((choice) => choice.startsWith('"')).map((choice) => choice.slice(1, -1));
  return `must be ${words}, not ${found}${typeof input === "string" ? didYouMean(input, names) : ""}`;
}

function fieldError(schema: Shape, parent: Step[], field: Step): InputError {
  const known = fieldsAt(schema, parent);
  const name = String(field.key);
  const given = field.input as object;
  if (Array.isArray(given)) return new InputError(placeOf(parent), "must be an object in { }, not a list");
  if (!known.includes(name)) {
    const hint = didYouMean(name, known) || `; the fields here are ${known.join(", ")}`;
    return new InputError(placeOf([...parent, field]), `unknown field${hint}`);
  }
  // A field is often missing because it is there under a wrong spelling.
  const strangers = Object.keys(given).filter((key) => !known.includes(key));
  const slip = nearestName(name, strangers);
  if (slip !== undefined) return fieldError(schema, parent, { ...field, key: slip } as Step);
  return new InputError(placeOf([...parent, field]), "is missing");
}

function errorOf(schema: Shape, issue: Issue, outer: Step[]): InputError {
  const path = [...outer, ...(issue.path ?? [])];
  const inner = issue.issues?.find((option) => option.path || option.kind === "validation");
  if (inner) return errorOf(schema, inner, path);
  const last = path.at(-1);
  if (last?.origin === "key" && last.type === "object") return fieldError(schema, path.slice(0, -1), last);
  return new InputError(placeOf(path), reasonOf(issue));
}

/** Checks a value against a schema. Throws an `InputError` that names the first wrong field in plain words. */
export function parseShape<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw errorOf(schema as Shape, result.issues[0], []);
}
