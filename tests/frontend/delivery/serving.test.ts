import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { listen, staticFiles } from "../../../frontend/cli/static-files.ts";

const folder = mkdtempSync(join(tmpdir(), "sawplan-"));
const site = join(folder, "site");
mkdirSync(join(site, "example"), { recursive: true });
for (const file of ["site/index.html", "site/example/index.html", "site/a b.wasm", "site-private.txt"]) {
  writeFileSync(join(folder, file), file);
}
const { server, address } = await listen(staticFiles(site), 0);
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

test.each([
  [new URL(address).port, "--port: another program is using port"],
  ["70000", "--port: must be a whole number"],
])("a port that is taken or is none is refused with the reason (%#)", (port, reason) => {
  const { status, stderr } = spawnSync(process.execPath, ["lib/cli.js", "serve", "--port", port], { encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
});
