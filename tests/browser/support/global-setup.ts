import { existsSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../../frontend/bundling/folders.ts";
import { staticFiles } from "../../../frontend/cli/static-files.ts";
import { startServer } from "./servers.ts";

/** Serves the built site for the whole run. The workers read its address from the environment. */
export default async function serveSite() {
  if (!existsSync(join(DIST, "index.html"))) throw new Error(`${DIST} holds no page. Run "npm run build" first.`);
  const { address, stop } = await startServer(staticFiles(DIST), Number(process.env.SAWPLAN_PORT ?? 0));
  process.env.SAWPLAN_TEST_ADDRESS = address;
  return stop;
}
