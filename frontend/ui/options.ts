import type { Plan } from "../job/plan.ts";
import type { Job } from "../job/schema.ts";
import type { Shop } from "../shop/model.ts";

export interface PlannerOptions {
  /** The IndexedDB database; "sawplan" unless given. Planners with one name share one shop. */
  storageName?: string;
  /** A job to open at the start. One that was opened before comes back with its edits. */
  job?: Job;
  /** Runs once, when `job` is first added to the shop. */
  adjust?: (shop: Shop) => Shop;
  /** Inside another site's page, which has its own landmarks and sets the height. */
  embedded?: boolean;
  /** Called when planning ends. */
  onPlan?: (plan: Plan, job: Job) => void;
}

export interface Planner {
  /** Shows a customer's order, as the text of its link or file, for acceptance. */
  receiveOrder(text: string): void;
  /** Offers a new version. `apply` runs when the user agrees, after everything is saved. */
  offerUpdate(apply: () => void): void;
  /** Saves, and ends the workers. */
  unmount(): void;
}
