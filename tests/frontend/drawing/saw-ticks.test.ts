import { expect, test } from "vitest";
import { readTicks, withTick } from "../../../frontend/ui/saw/ticks.ts";

test("ticks keep each layout's progress and the layout being cut, and damaged ones are passed over", () => {
  const ticks = withTick(withTick(withTick(["??", "2:-1"], 1, 4), 11, 2), 1, 5);
  const { done, current } = readTicks(ticks);
  expect(Object.fromEntries(done)).toEqual({ 1: 5, 11: 2 });
  expect(current).toBe(1);
});
