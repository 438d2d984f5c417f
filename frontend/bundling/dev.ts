import { join } from "node:path";
import { createServer } from "vite";
import { buildWasm } from "../../wasm/toolchain/build-wasm.ts";
import { ROOT } from "../../wasm/toolchain/commands.ts";
import { viteConfig } from "./vite-config.ts";

await buildWasm();
const port = Number(process.env.SAWPLAN_PORT) || undefined;
// Vite would reload the page while the solver is half written.
const watch = { ignored: [join(ROOT, "build/**")] };
const server = await createServer(
  viteConfig({ logLevel: "info", server: { host: "127.0.0.1", port, fs: { allow: [ROOT] }, watch } }),
);

async function recompile(): Promise<void> {
  console.error("Compiling the core");
  await buildWasm();
  server.environments.client.moduleGraph.invalidateAll();
  server.ws.send({ type: "full-reload" });
}

// Vite reloads for TypeScript and CSS by itself; the C++ has to be compiled first.
let compiling = Promise.resolve();
server.watcher.add(["core", "wasm", "CMakeLists.txt"].map((path) => join(ROOT, path)));
server.watcher.on("change", (path) => {
  if (!/(\.(cpp|hpp|cmake)|CMakeLists\.txt)$/.test(path)) return;
  compiling = compiling.then(recompile).catch((error: Error) => console.error(error.message));
});

await server.listen();
server.printUrls();
