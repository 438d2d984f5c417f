import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { whenChanged } from "../../../frontend/bundling/stamp.ts";
import { run } from "../../../frontend/cli/serve.ts";
import { listen, staticFiles } from "../../../frontend/cli/static-files.ts";

const folder = mkdtempSync(join(tmpdir(), "sawplan-"));
const site = join(folder, "site");
mkdirSync(join(site, "example"), { recursive: true });
for (const file of ["site/index.html", "site/example/index.html", "site/a b.wasm", "site-private.txt"]) {
  writeFileSync(join(folder, file), file);
}
const { server, address } = await listen(staticFiles(site), 0);
vi.stubEnv("SAWPLAN_DIST", site);
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test("files come with their type, and a folder gets its slash", async () => {
  expect((await fetch(`${address}a%20b.wasm?x=1`)).headers.get("content-type")).toBe("application/wasm");
  const example = await fetch(`${address}example`);
  expect([example.url, await example.text()]).toEqual([`${address}example/`, "site/example/index.html"]);
});

test.each(["missing", "..%2Fsite-private.txt", "%00", "%zz"])("/%s is not found", async (path) => {
  expect((await fetch(address + path)).status).toBe(404);
});

test("a port that is taken or is none is refused with the reason", async () => {
  await expect(run(["--port", new URL(address).port])).rejects.toThrow(/--port: another program is using port/);
  await expect(run(["--port", "70000"])).rejects.toThrow(/--port/);
});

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
