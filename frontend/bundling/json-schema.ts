import { type JsonSchema, toJsonSchema } from "@valibot/to-json-schema";
import { jobSchema } from "../job/schema.ts";

/** The job's shape for editors and other programs, from the schema that the product itself checks with. */
export function jobJsonSchema(): JsonSchema {
  return { title: "Sawplan job", ...toJsonSchema(jobSchema) };
}
