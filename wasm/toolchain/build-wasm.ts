import { delimiter } from "node:path";
import { cmakeBuild } from "./cmake.ts";
import { BUILD_PACKAGES, ensureSystemPackages } from "./system-packages.ts";

/** Builds `build/wasm/sawplan.wasm` and its loader. */
export async function buildWasm(): Promise<void> {
  if (process.env.SAWPLAN_SKIP_WASM) return;
  await ensureSystemPackages(BUILD_PACKAGES);
  // Debian's Emscripten looks for its own JavaScript tools here.
  process.env.NODE_PATH = [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter);
  await cmakeBuild("wasm", { wrapper: "emcmake" });
}
