import type { Core } from "./core-types.ts";

/** The loader that Emscripten writes. */
export default function createCore(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
  locateFile(name: string): string;
  print(text: string): void;
  printErr(text: string): void;
}): Promise<Core>;
