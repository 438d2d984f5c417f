// Browsers have locks only on HTTPS and on loopback, and some refuse them to a file or a sandboxed frame.

/** Marks the database as in use until `released` resolves. Waits for a deletion that is under way. */
export function markInUse(name: string, released: Promise<void>): Promise<void> {
  return new Promise((granted) => {
    const hold = (): Promise<void> => {
      granted();
      return released;
    };
    if (navigator.locks) navigator.locks.request(name, { mode: "shared" }, hold).catch(() => granted());
    else granted();
  });
}

/** Runs `work` only if it is certain that no planner has the database open, and keeps them out meanwhile. */
export async function ifUnused(name: string, work: () => Promise<void>): Promise<void> {
  await navigator.locks?.request(name, { ifAvailable: true }, (lock) => lock && work());
}
