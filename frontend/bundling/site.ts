import { rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { DIST } from "./folders.ts";
import { viteConfig } from "./vite-config.ts";

/** Writes index.html and its assets. */
export async function buildPage(): Promise<void> {
  rmSync(join(DIST, "assets"), { recursive: true, force: true });
  await build(viteConfig({ build: { outDir: DIST } }));
}
