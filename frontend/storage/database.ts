import { type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import type { Settings, Shop } from "../shop/model.ts";
import { changedRecords, emptyShop, type Fault, readRecord, recordsOf, shopOf, storedRecord } from "./records.ts";

const STORES = ["records", "meta"];
type Transaction = IDBPTransaction<unknown, string[], "readwrite">;

/** The stored shop as this tab last saw it. Each write takes the next revision, so a tab reads only what is new. */
export interface Snapshot {
  shop: Shop;
  revision?: number;
  /** Records that are left in the database as they are, by key. */
  unreadable: Map<string, { fault: Fault; stored: unknown }>;
}

export class ShopDatabase {
  private connection?: Promise<IDBPDatabase>;

  constructor(
    private readonly name: string,
    private readonly defaults: Settings,
  ) {}

  /**
   * In one transaction: reads what other tabs have written since `known`, and writes what `change` makes of it.
   * `base` is `known`'s shop, or an empty one if the database has been wiped since.
   */
  async update(known: Snapshot, change: (stored: Shop, base: Shop) => Shop): Promise<Snapshot & { wrote: boolean }> {
    const transaction = (await this.open()).transaction(STORES, "readwrite");
    transaction.done.catch(() => undefined);
    try {
      const counter: unknown = await transaction.objectStore("meta").get("revision");
      const revision = typeof counter === "number" ? counter : 0;
      const wiped = revision < (known.revision ?? 0);
      const seen: Snapshot = wiped ? { shop: emptyShop(this.defaults), unreadable: new Map() } : known;
      const stored = revision === seen.revision ? seen : await this.read(transaction, seen);
      const shop = change(stored.shop, seen.shop);
      const unreadable = new Map(stored.unreadable);
      const changes = changedRecords(stored.shop, shop);
      const records = transaction.objectStore("records");
      for (const { key, after } of changes) {
        const displaced = unreadable.get(key);
        if (displaced) {
          const aside = `aside/${revision}/${key}`;
          await records.put({ ...(displaced.stored as object), key: aside });
          unreadable.set(aside, displaced).delete(key);
        }
        await (after ? records.put({ ...storedRecord(key, after), revision: revision + 1 }) : records.delete(key));
      }
      const wrote = changes.length > 0;
      if (wrote) await transaction.objectStore("meta").put(revision + 1, "revision");
      await transaction.done;
      return { shop, revision: revision + Number(wrote), unreadable, wrote };
    } catch (error) {
      try {
        transaction.abort();
      } catch {
        // It has aborted by itself.
      }
      throw transaction.error ?? error;
    }
  }

  async delete(keys: string[]): Promise<void> {
    const transaction = (await this.open()).transaction("records", "readwrite");
    await Promise.all([...keys.map((key) => transaction.store.delete(key)), transaction.done]);
  }

  close(): void {
    this.connection?.then((database) => database.close()).catch(() => undefined);
    this.connection = undefined;
  }

  private async read(transaction: Transaction, seen: Snapshot): Promise<Snapshot> {
    const store = transaction.objectStore("records");
    const present = new Set(await store.getAllKeys());
    const fresh: { key: string }[] = await (seen.revision === undefined
      ? store.getAll()
      : store.index("revision").getAll(IDBKeyRange.lowerBound(seen.revision, true)));
    const records = new Map([...recordsOf(seen.shop)].filter(([key]) => present.has(key)));
    const unreadable = new Map([...seen.unreadable].filter(([key]) => present.has(key)));
    for (const stored of fresh) {
      const record = readRecord(stored);
      records.delete(stored.key);
      unreadable.delete(stored.key);
      if (typeof record === "string") unreadable.set(stored.key, { fault: record, stored });
      else records.set(record.key, record.value);
    }
    return { shop: shopOf(records, this.defaults), unreadable };
  }

  private async open(): Promise<IDBPDatabase> {
    this.connection ??= openDB(this.name, 1, {
      upgrade(database) {
        database.createObjectStore("records", { keyPath: "key" }).createIndex("revision", "revision");
        database.createObjectStore("meta");
      },
      blocking: () => this.close(),
      terminated: () => this.close(),
    });
    try {
      return await this.connection;
    } catch (error) {
      this.connection = undefined;
      throw error;
    }
  }
}
