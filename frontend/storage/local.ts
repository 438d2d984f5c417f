/** localStorage throws where it is full or forbidden. What is kept there is only a help, so that is not an error. */
export function tryLocal<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function localKeys(): string[] {
  return tryLocal((storage) => Object.keys(storage)) ?? [];
}

/** The JSON under `key`, or undefined if there is none that can be read. */
export function readLocal(key: string): unknown {
  return tryLocal((storage) => JSON.parse(storage.getItem(key) ?? ""));
}

/** Whether it was stored. */
export function writeLocal(key: string, value: unknown): boolean {
  const written = tryLocal((storage) => {
    storage.setItem(key, JSON.stringify(value));
    return true;
  });
  return written ?? false;
}

export function removeLocal(key: string): void {
  tryLocal((storage) => storage.removeItem(key));
}
