import type { RequestListener } from "node:http";
import { listen } from "../../../frontend/cli/static-files.ts";

/** A real server on a loopback port of its own. */
export async function startServer(listener: RequestListener, port = 0) {
  const { server, address } = await listen(listener, port);
  const stop = () =>
    new Promise<void>((stopped) => {
      server.close(() => stopped());
      server.closeAllConnections();
    });
  return { address, origin: new URL(address).origin, stop };
}
