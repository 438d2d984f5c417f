import { readFileSync } from "node:fs";

/** A file as the first release wrote it. */
export const version1 = (name: string) =>
  readFileSync(new URL(`../../fixtures/version-1/${name}`, import.meta.url), "utf8");
