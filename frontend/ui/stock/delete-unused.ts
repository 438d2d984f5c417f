import type { Change } from "../../shop/history.ts";
import type { App } from "../app.ts";

/** Deletes something, unless the products or jobs named in `users` still need it. */
export function deleteUnused(app: App, name: string, users: string[], deletion: Change): void {
  if (users.length > 0) {
    const others = users.length > 3 ? ` and ${users.length - 3} more` : "";
    app.tell(`${name} cannot be deleted while it is used in ${users.slice(0, 3).join(", ")}${others}.`, "warning");
    return;
  }
  app.edit(`deletion of ${name}`, deletion);
  app.tellDone(`Deleted ${name}.`);
}
