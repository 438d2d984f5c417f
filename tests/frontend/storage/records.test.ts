import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { statusesOf } from "../../../frontend/shop/standing.ts";
import { readBackup, writeBackup } from "../../../frontend/storage/backup.ts";
import { readRecord } from "../../../frontend/storage/records.ts";
import { SETTINGS } from "../shop/support.ts";

// Saved by the first release. Never edit it: every later one must still read it.
const VERSION_1 = readFileSync("tests/fixtures/storage/backup-version-1.json", "utf8");

test("a backup of version 1 is read in full", () => {
  const shop = readBackup(VERSION_1, SETTINGS);
  const statuses = statusesOf(shop);
  expect(shop.jobs.map(({ id, name }) => `${name}: ${statuses.get(id).status}`)).toEqual([
    "Hall: cut",
    "Study: cut",
    "Hall + Study: cut",
    "Step stool: planned",
  ]);
  expect(JSON.parse(writeBackup(shop))).toEqual(JSON.parse(VERSION_1));
});

test("a record goes through the migrations from its own version on", () => {
  const steps = [
    ({ title, ...rest }) => ({ ...rest, name: title }),
    (value) => ({ ...value, thickness: value.thickness * 2 }),
  ];
  const read = (version, value) =>
    readRecord({ key: "bandings/b", version, value: { id: "b", created: 1, ...value } }, steps);
  const today = { key: "bandings/b", value: { id: "b", created: 1, name: "ABS", thickness: 80 } };
  expect(read(1, { title: "ABS", thickness: 40 })).toEqual(today);
  expect(read(2, { name: "ABS", thickness: 40 })).toEqual(today);
  expect(read(3, { name: "ABS", thickness: 80 })).toEqual(today);
  expect(read(4, {})).toBe("newer");
});

test.each([
  ["cut short", (text) => text.slice(0, -40), "cut short"],
  ["of another kind", () => "[1]", "not a Sawplan backup"],
  ["newer", (text) => text.replace(/"version": ?1/, '"version":2'), "newer Sawplan"],
  ["with a damaged record", (text) => text.replace('"kind"', '"kin"'), /record 2 \("materials.*is damaged/],
])("a backup that is %s is refused", (_, spoil, reason) => {
  expect(() => readBackup(spoil(VERSION_1), SETTINGS)).toThrow(reason);
});
