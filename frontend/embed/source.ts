import { parseJsonFile } from "../job/json-file.ts";
import type { Host } from "./host.ts";

/** The job or catalogue that the page gave, unchecked. */
export function sourceOf({ source }: Host): unknown {
  return source instanceof Uint8Array ? parseJsonFile(source) : source;
}
