import { equal, isRecord } from "./equal.ts";
import type { Shop } from "./model.ts";
import { byId, type Row } from "./rows.ts";

/** A value that both sides changed, by the list and the id of the record that holds it. */
export interface Clash {
  list: string;
  id: string;
}

function isRows(value: unknown): value is Row[] {
  return Array.isArray(value) && value.every((row) => isRecord(row) && typeof row.id === "string");
}

/** The ids of `first` in its order, with those that only `second` has after the row they follow there. */
function weave(first: Row[], second: Row[]): string[] {
  const known = new Set(first.map(({ id }) => id));
  const followers = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const { id } of second) {
    if (known.has(id)) anchor = id;
    else if (!followers.get(anchor)?.push(id)) followers.set(anchor, [id]);
  }
  return [...(followers.get(undefined) ?? []), ...first.flatMap(({ id }) => [id, ...(followers.get(id) ?? [])])];
}

function mergeRows(base: Row[], mine: Row[], theirs: Row[], path: string[], clashes: Clash[]): Row[] {
  const [old, my, their] = [byId(base), byId(mine), byId(theirs)];
  const kept = base.filter(({ id }) => my.has(id));
  const reordered = mine.filter(({ id }) => old.has(id)).some(({ id }, at) => id !== kept[at]?.id);
  return (reordered ? weave(mine, theirs) : weave(theirs, mine)).flatMap(
    (id) => (mergeValues(old.get(id), my.get(id), their.get(id), [...path, id], clashes) as Row | undefined) ?? [],
  );
}

function mergeValues(base: unknown, mine: unknown, theirs: unknown, path: string[], clashes: Clash[]): unknown {
  if (theirs === base) return mine;
  if (equal(mine, base) || equal(mine, theirs)) return theirs;
  if (equal(theirs, base)) return mine;
  const [list = "", id = ""] = path;
  // Half of one plan and half of another could not be cut.
  if (list === "plans" && path.length === 2) return mine;
  if (path.at(-1) === "created") return theirs;
  if (isRows(mine) && isRows(theirs)) return mergeRows(isRows(base) ? base : [], mine, theirs, path, clashes);
  if (isRecord(mine) && isRecord(theirs)) {
    const old = isRecord(base) ? base : {};
    const merged = (key: string): unknown => mergeValues(old[key], mine[key], theirs[key], [...path, key], clashes);
    return Object.fromEntries(Object.keys({ ...theirs, ...mine }).map((key) => [key, merged(key)]));
  }
  // An edit outlives a deletion.
  if (mine === undefined || theirs === undefined) return mine ?? theirs;
  if (!clashes.some((clash) => clash.list === list && clash.id === id)) clashes.push({ list, id });
  return mine;
}

/**
 * Applies what changed from `base` to `mine` on top of `theirs`, cell by cell. Where both changed a cell, `mine` wins.
 * Saving beside another tab, undoing and recovering after a closed tab are all this one step.
 */
export function mergeShops(base: Shop, mine: Shop, theirs: Shop): { shop: Shop; clashes: Clash[] } {
  const clashes: Clash[] = [];
  return { shop: mergeValues(base, mine, theirs, [], clashes) as Shop, clashes };
}
