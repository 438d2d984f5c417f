/** localStorage throws where it is full or forbidden. What is kept there is only a help, so that is not an error. */
export function tryLocal<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
