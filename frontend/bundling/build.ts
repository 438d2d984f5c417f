import { parseArgs } from "node:util";
import { buildWasm } from "../../wasm/toolchain/build-wasm.ts";
import { DIST, LIB } from "./folders.ts";
import { buildLibrary } from "./library.ts";
import { buildNodeBundles } from "./node-bundles.ts";
import { buildPage, buildSite } from "./site.ts";
import { whenChanged } from "./stamp.ts";

const SHARED_INPUTS = [
  "wasm",
  "build/wasm/sawplan.wasm",
  "build/wasm/sawplan.mjs",
  "package.json",
  "package-lock.json",
];
const frontend = (...folders: string[]): string[] => folders.map((folder) => `frontend/${folder}`);

async function buildPackage(): Promise<void> {
  await buildNodeBundles();
  await buildLibrary();
}

// With --page: only the page and the element, from the wasm as it stands.
if (parseArgs({ options: { page: { type: "boolean" } } }).values.page) {
  await buildPage();
} else {
  await buildWasm();
  await whenChanged({
    name: "the command and the library",
    inputs: [...SHARED_INPUTS, ...frontend("bundling", "cli", "formats", "job", "library", "planning")],
    outputs: [LIB],
    run: buildPackage,
  });
  await whenChanged({
    name: "the site",
    inputs: [...SHARED_INPUTS, "frontend", "LICENSE"],
    outputs: [DIST],
    run: buildSite,
  });
}
