import { fileURLToPath } from "node:url";
import { afterEach, expect, test, vi } from "vitest";
import { run } from "../../../frontend/cli/import.ts";
import { parseJob } from "../../../frontend/job/parse-job.ts";

afterEach(() => vi.restoreAllMocks());

async function sawplanImport(name: string, ...flags: string[]) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write").mockReturnValue(true));
  const status = await run([fileURLToPath(new URL(`../../fixtures/cutlists/${name}`, import.meta.url)), ...flags]);
  const [output, messages] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(""));
  return { status, output, messages };
}

test("the job goes to standard output, and how it was read to standard error", async () => {
  const { status, output, messages } = await sawplanImport("opencutlist.csv");
  expect(status).toBe(0);
  expect(parseJob(JSON.parse(output)).parts).toHaveLength(3);
  expect(messages).toMatch(/parts in mm[\s\S]*Length = "Length - raw"[\s\S]*Skipped row 6[\s\S]*Add stock/);
});

test("a bad cell is exit 2 and no job", async () => {
  expect(await sawplanImport("bad-cell.csv")).toMatchObject({
    status: 2,
    output: "",
    messages: expect.stringContaining('row 3, column "Length (mm)": "5x4"'),
  });
});

test("a file without a unit needs --unit", async () => {
  expect(await sawplanImport("no-unit.csv")).toMatchObject({ status: 2, messages: expect.stringContaining("--unit") });
  vi.restoreAllMocks();
  expect(JSON.parse((await sawplanImport("no-unit.csv", "--unit", "cm")).output).unit).toBe("cm");
  await expect(sawplanImport("no-unit.csv", "--unit", "yd")).rejects.toThrow('"yd" is not one of');
});
