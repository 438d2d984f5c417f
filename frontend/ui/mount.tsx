import { render } from "preact";
import { adoptStyles } from "./kit/adopt-styles.ts";
import type { Planner, PlannerOptions } from "./options.ts";
import { PLANNER_STYLES } from "./styles.ts";

export function mountPlanner(root: HTMLElement | ShadowRoot, _options: PlannerOptions = {}): Planner {
  const dropStyles = adoptStyles(root, PLANNER_STYLES);
  render(<div class="sawplan" />, root);
  return { receiveOrder() {}, offerUpdate() {}, unmount: dropStyles };
}
