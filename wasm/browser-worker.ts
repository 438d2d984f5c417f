import { serveRequests } from "./worker.ts";

// A message to ourselves is not slowed the way a timer is.
const channel = new MessageChannel();
const receive = serveRequests(
  (reply) => self.postMessage(reply),
  (work) => {
    channel.port1.onmessage = work;
    channel.port2.postMessage(undefined);
  },
);
self.onmessage = (event) => receive(event.data);
self.onmessageerror = () => self.postMessage({ kind: "failed", message: "the browser would not pass it to a worker" });
