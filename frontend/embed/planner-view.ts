import { parseJob } from "../job/parse-job.ts";
import { parseCatalogue } from "../ordering/catalogue.ts";
import { isDocument } from "../ordering/fields.ts";
import { digestOf } from "../shop/add-job-file.ts";
import { withCatalogueExtras } from "../shop/shop-catalogue.ts";
import { mountPlanner } from "../ui/mount.tsx";
import type { Host } from "./host.ts";
import { sourceOf } from "./source.ts";

export function show(host: Host): void {
  const source = sourceOf(host);
  const catalogue = isDocument("catalogue", source) ? parseCatalogue(source) : undefined;
  const job = catalogue?.job ?? (source === undefined ? undefined : parseJob(source));
  const planner = mountPlanner(host.root, {
    // A job gets a shop of its own, so that the plan has the job's ids and uses only the job's stock.
    storageName: `sawplan ${host.name}${job ? ` ${digestOf(job)}` : ""}`,
    job,
    adjust: catalogue && ((shop) => withCatalogueExtras(shop, catalogue)),
    embedded: true,
    onPlan: (plan) => host.emit("sawplan-plan", { plan }),
  });
  const takeOrderLink = (): void => {
    if (location.hash.startsWith("#sawplan-order=")) planner.receiveOrder(location.hash);
  };
  takeOrderLink();
  addEventListener("hashchange", takeOrderLink, { signal: host.signal });
  host.signal.addEventListener("abort", () => planner.unmount());
}
