import { mergeShops } from "../shop/merge.ts";
import type { Shop } from "../shop/model.ts";
import { newId } from "../shop/rows.ts";
import { localKeys, removeLocal, tryLocal, writeLocal } from "./local.ts";
import { changedRecords, type Records, readRecord, recordsOf, STORED_VERSION, shopOf } from "./records.ts";

interface Entry {
  version: number;
  changes: { key: string; before?: unknown; after?: unknown }[];
}

/** A closing tab cannot wait for IndexedDB, so it leaves its unsaved edits in localStorage for the next start. */
export class Journal {
  private readonly prefix: string;
  private readonly key: string;
  private replayed: string[] = [];

  constructor(name: string) {
    this.prefix = `${name}/unsaved/`;
    this.key = `${this.prefix}${Date.now()}-${newId()}`;
  }

  /** Whether the edits are now safe. */
  write(saved: Shop, current: Shop): boolean {
    const all = changedRecords(saved, current);
    const put = (changes: Entry["changes"]): boolean => writeLocal(this.key, { version: STORED_VERSION, changes });
    // A plan can be made again; typing cannot.
    const written = put(all) || put(all.filter(({ key }) => !key.startsWith("plans/")));
    if (written) this.dropReplayed();
    return written;
  }

  clear(): void {
    removeLocal(this.key);
    this.dropReplayed();
  }

  /** Of all tabs, oldest first. */
  entryKeys(): string[] {
    return localKeys()
      .filter((key) => key.startsWith(this.prefix))
      .sort();
  }

  /** The shop with the edits that closed tabs left. */
  replay(shop: Shop): Shop {
    return this.entryKeys().reduce((current, key) => {
      const merged = tryLocal((storage) => this.apply(JSON.parse(storage.getItem(key) ?? ""), current));
      if (merged) this.replayed.push(key);
      return merged ?? current;
    }, shop);
  }

  private apply({ version, changes }: Entry, shop: Shop): Shop {
    const side = (name: "before" | "after"): Shop => {
      const records: Records = recordsOf(shop);
      for (const { key, [name]: value } of changes) {
        const record = value === undefined ? undefined : readRecord({ key, version, value });
        if (typeof record === "string") throw new Error(record);
        if (record) records.set(key, record.value);
        else records.delete(key);
      }
      return shopOf(records, shop.settings);
    };
    return mergeShops(side("before"), side("after"), shop).shop;
  }

  private dropReplayed(): void {
    for (const key of this.replayed.splice(0)) removeLocal(key);
  }
}
