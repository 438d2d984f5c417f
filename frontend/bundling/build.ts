import { parseArgs } from "node:util";
import { buildWasm } from "../../wasm/toolchain/build-wasm.ts";
import { DIST, LIB } from "./folders.ts";
import { buildLibrary } from "./library.ts";
import { buildNodeBundles } from "./node-bundles.ts";
import { buildPage, buildSite } from "./site.ts";
import { whenChanged } from "./stamp.ts";

const INPUTS = ["wasm", "build/wasm/sawplan.wasm", "build/wasm/sawplan.mjs", "package.json", "package-lock.json"];
const PACKAGE_SOURCES = ["bundling", "cli", "formats", "job", "library", "planning"].map((name) => `frontend/${name}`);

async function buildPackage(): Promise<void> {
  await buildNodeBundles();
  await buildLibrary();
}

async function buildAll(): Promise<void> {
  await buildWasm();
  await whenChanged({
    name: "the command and the library",
    inputs: [...INPUTS, ...PACKAGE_SOURCES],
    outputs: [LIB],
    run: buildPackage,
  });
  await whenChanged({ name: "the site", inputs: [...INPUTS, "frontend", "LICENSE"], outputs: [DIST], run: buildSite });
}

try {
  // With --page: only the page and the element, from the wasm as it stands.
  await (parseArgs({ options: { page: { type: "boolean" } } }).values.page ? buildPage() : buildAll());
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
