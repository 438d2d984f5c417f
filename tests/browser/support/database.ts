import type { Page } from "@playwright/test";

/** Reads the stored records behind the planner's back, after writing any that are given. */
export function storedRecords(page: Page, records: object[] = []) {
  return page.evaluate(async (given) => {
    const answer = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await answer(indexedDB.open("sawplan"));
    const store = database.transaction("records", "readwrite").objectStore("records");
    for (const record of given) store.put(record);
    const all = await answer(store.getAll());
    database.close();
    return all;
  }, records);
}

/** Keeps every tab from saving, as a slow disk would, until the returned function is called. */
export async function holdDatabase(page: Page) {
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        window.holding = true;
        indexedDB.open("sawplan").onsuccess = ({ target }) => {
          const store = target.result.transaction("records", "readwrite").objectStore("records");
          const hold = () => {
            resolve();
            if (window.holding) store.count().onsuccess = hold;
          };
          store.count().onsuccess = hold;
        };
      }),
  );
  return () => page.evaluate(() => delete window.holding);
}

/** Fills the page's origin from `{local, databases}`, with none of the planner's code. */
export function restoreStorage(page: Page, storage: object) {
  return page.evaluate(async ({ local, databases }) => {
    for (const [key, value] of Object.entries(local)) localStorage.setItem(key, JSON.stringify(value));
    for (const { name, version, stores } of databases) {
      const request = indexedDB.open(name, version);
      request.onupgradeneeded = () => {
        for (const { name, keyPath, indexes, entries } of stores) {
          const store = request.result.createObjectStore(name, { keyPath });
          for (const [index, path] of indexes) store.createIndex(index, path);
          for (const [key, value] of entries) store.put(value, keyPath ? undefined : key);
        }
      };
      await new Promise((onsuccess, onerror) => Object.assign(request, { onsuccess, onerror }));
      request.result.close();
    }
  }, storage);
}
