import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page, test } from "@playwright/test";
import { build, createServer } from "vite";
import { staticFiles } from "../../frontend/cli/static-files.ts";
import { ROOT } from "../../wasm/toolchain/commands.ts";
import { planExample } from "./support/delivered.ts";
import { startServer } from "./support/servers.ts";

const PROGRAM = `import { type Job, type Plan, solve } from "sawplan";
const job: Job = {
  version: 1,
  unit: "mm",
  materials: [{ id: "pine", kind: "rod", kerf: 3, stock: [{ id: "bar", length: 3000 }] }],
  parts: [{ id: "leg", material: "pine", length: 720, quantity: 8 }],
};
// @ts-expect-error: fails if the types have decayed to "any".
export const wrong: Job["unit"] = "yards";
const plan: Plan = await solve(job, { time: 2 });
console.log(\`planned \${plan.materials[0].value} \${plan.materials[0].status}\`);
`;
const PLANNED = "planned 6000 optimal";

// A user's shell has none of the settings that "npm test" passes down.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(SAWPLAN_DIST|npm_(package|lifecycle|config_local_prefix))/.test(name),
  ),
);
let project = "";
const run = (command: string, args: string[], cwd = project) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

test.beforeEach(() => {
  project = mkdtempSync(join(tmpdir(), "sawplan-user-"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(project, "main.ts"), PROGRAM);
  writeFileSync(join(project, "index.html"), '<!doctype html><script type="module" src="main.ts"></script>');
});
test.afterEach(() => rmSync(project, { recursive: true, force: true }));

async function expectCommandWorks(page: Page) {
  const command = join(project, "node_modules/.bin/sawplan");
  const plan = JSON.parse(run(command, ["solve", join(ROOT, "tests/fixtures/jobs/timber-works.json")]));
  expect(plan.materials.reduce((sum, { waste }) => sum + waste, 0)).toBe(6960);
  expect(run(command, ["solve", join(ROOT, "tests/fixtures/jobs/whole-bar.json"), "--format", "pdf"])).toMatch(
    /^%PDF-/,
  );
  const servers: ChildProcess[] = [];
  const serve = async () => {
    const server = spawn(command, ["serve"], { cwd: project, env });
    servers.push(server);
    return /http\S+/.exec(String(await once(server.stdout, "data")))?.[0] ?? "";
  };
  try {
    const [first, second] = [await serve(), await serve()];
    expect(second).not.toBe(first);
    await page.goto(second);
    await planExample(page);
  } finally {
    for (const server of servers) server.kill();
  }
}

async function expectLibraryWorks(page: Page) {
  run(join(ROOT, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "--target", "es2022", "main.ts"]);
  expect(run(process.execPath, ["main.js"])).toContain(PLANNED);

  const expectPlanAt = (address: string) =>
    Promise.all([page.waitForEvent("console", (message) => message.text() === PLANNED), page.goto(address)]);
  await build({ root: project, logLevel: "error" });
  const built = await startServer(staticFiles(join(project, "dist")));
  await expectPlanAt(built.address).finally(built.stop);
  const dev = await (
    await createServer({ root: project, logLevel: "error", server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  await expectPlanAt(dev.resolvedUrls?.local[0] ?? "").finally(() => dev.close());
}

test("the tarball gives the command, a typed solve in Node and in Vite, the schema and the licences", async ({
  page,
}) => {
  const [{ filename, files }] = JSON.parse(run("npm", ["pack", "--json", "--pack-destination", project], ROOT));
  // With no sources in it and no network, nothing can be compiled or fetched.
  expect(files.filter(({ path }) => !/^(dist\/|lib\/|docs\/|[^/]+$)/.test(path))).toEqual([]);
  run("npm", ["install", "--offline", "--no-audit", `./${filename}`]);
  await expectCommandWorks(page);
  await expectLibraryWorks(page);

  const schema = JSON.parse(run(process.execPath, ["-p", 'JSON.stringify(require("sawplan/job.schema.json"))']));
  expect(schema).toMatchObject({ required: ["version", "unit", "materials"], additionalProperties: false });
  const licences = readFileSync(join(project, "node_modules/sawplan/dist/LICENSES.txt"), "utf8");
  for (const name of [
    "GNU GENERAL PUBLIC LICENSE",
    "GLPK",
    "Emscripten",
    "musl",
    "\npreact ",
    "\npdfkit ",
    "Open Font License",
  ]) {
    expect(licences.includes(name), name).toBe(true);
  }
});

test("an install from git builds the same", async ({ page }) => {
  test.skip(!process.env.SAWPLAN_TEST_GIT, "It compiles GLPK afresh. Set SAWPLAN_TEST_GIT=1 to run it.");
  test.setTimeout(30 * 60_000);
  run("npm", ["install", "--no-audit", `git+${pathToFileURL(ROOT)}`]);
  await expectCommandWorks(page);
  await expectLibraryWorks(page);
});
