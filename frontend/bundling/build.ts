import { parseArgs } from "node:util";
import { buildWasm } from "../../wasm/toolchain/build-wasm.ts";
import { DIST, LIB } from "./folders.ts";
import { buildNodeBundles } from "./node-bundles.ts";
import { buildPage } from "./site.ts";
import { whenChanged } from "./stamp.ts";

const { values } = parseArgs({ options: { page: { type: "boolean" } } });
const inputs = ["frontend", "wasm", "build/wasm/sawplan.wasm", "package.json", "package-lock.json"];

if (values.page) {
  await buildPage();
} else {
  await buildWasm();
  await whenChanged({ name: "the command and the library", inputs, outputs: [LIB], run: buildNodeBundles });
  await whenChanged({ name: "the site", inputs, outputs: [DIST], run: buildPage });
}
