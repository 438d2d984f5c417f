import { createServer } from "vite";
import { buildWasm } from "../../wasm/toolchain/build-wasm.ts";
import { ROOT } from "../../wasm/toolchain/commands.ts";
import { viteConfig } from "./vite-config.ts";

await buildWasm();
const port = Number(process.env.SAWPLAN_PORT) || undefined;
const server = await createServer(
  viteConfig({ logLevel: "info", server: { host: "127.0.0.1", port, fs: { allow: [ROOT] } } }),
);

// Vite reloads for TypeScript and CSS by itself; the C++ has to be compiled first.
let compiling = Promise.resolve();
server.watcher.add([`${ROOT}/core`, `${ROOT}/wasm`]);
server.watcher.on("change", (path) => {
  if (!/\.(cpp|hpp|h)$/.test(path)) return;
  compiling = compiling
    .then(buildWasm)
    .then(() => server.ws.send({ type: "full-reload" }))
    .catch((error: Error) => console.error(error.message));
});

await server.listen();
server.printUrls();
