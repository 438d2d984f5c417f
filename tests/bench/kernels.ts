import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../../wasm/toolchain/commands.ts";
import { wasmFolder } from "./solvers.ts";

async function measure(folder) {
  await run("cmake", ["--build", folder, "--target", "kernels"], { quiet: true });
  // Given as a file, the script would be taken for a module, as every other in this package is.
  const input = readFileSync(join(folder, "tests/bench/kernels.js"));
  return execFileSync(process.execPath, ["-"], { input, encoding: "utf8" })
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The inner loops of kernels.cpp, as wasm with SIMD and without. */
export async function printKernels() {
  const withSimd = await measure(await wasmFolder(true));
  const without = await measure(await wasmFolder(false));
  const print = (name, ...cells) => console.log(name.padEnd(46), ...cells.map((cell) => `${cell}`.padStart(12)));
  print("", "a second", "without SIMD", "gain", "allocations");
  for (const [index, { name, unit, rate, allocations }] of withSimd.entries()) {
    const slower = without[index].rate;
    print(`${name} (${unit})`, rate, slower, (rate / slower).toFixed(2), allocations);
  }
}
