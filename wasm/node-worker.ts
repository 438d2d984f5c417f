import { parentPort } from "node:worker_threads";
import { serveRequests } from "./worker.ts";

parentPort?.on(
  "message",
  serveRequests((reply) => parentPort?.postMessage(reply), setImmediate),
);
