import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { whenChanged } from "../../../frontend/bundling/stamp.ts";

const folder = mkdtempSync(join(tmpdir(), "sawplan-"));
afterAll(() => rmSync(folder, { recursive: true }));

test("a build step runs again only when an input or its output has changed", async () => {
  const [input, output] = [join(folder, "input"), join(folder, "output")];
  const step = {
    name: "a test file",
    inputs: [input],
    outputs: [output],
    run: vi.fn(async () => writeFileSync(output, "built")),
  };
  const runsAfter = async (change: () => void) => {
    change();
    await whenChanged(step);
    return step.run.mock.calls.length;
  };
  expect(await runsAfter(() => writeFileSync(input, "a"))).toBe(1);
  expect(await runsAfter(() => writeFileSync(input, "a"))).toBe(1);
  expect(await runsAfter(() => writeFileSync(input, "b"))).toBe(2);
  expect(await runsAfter(() => rmSync(output))).toBe(3);
});
