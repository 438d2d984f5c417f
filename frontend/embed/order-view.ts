import { parseCatalogue } from "../ordering/catalogue.ts";
import { mountOrderView } from "../ui/order/mount.tsx";
import type { Host } from "./host.ts";
import { placeOf, sourceOf } from "./source.ts";

export function show(host: Host): void {
  const source = sourceOf(host);
  if (source === undefined) throw new Error('mode="order" needs a catalogue, from "src" or the "job" property');
  const unmount = mountOrderView(host.root, parseCatalogue(source), {
    draftName: `sawplan-order ${host.name} ${placeOf(host)}`,
    base: host.address ?? document.baseURI,
    form: host.form,
    internals: host.internals,
    onOrder: (detail) => host.emit("sawplan-order", detail),
    onPlan: (plan) => host.emit("sawplan-plan", { plan }),
  });
  host.signal.addEventListener("abort", unmount);
}
