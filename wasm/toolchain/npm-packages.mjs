// Plain JavaScript, because it runs before anything that reads TypeScript is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("../../", import.meta.url);
const stamp = new URL("node_modules/.sawplan-lock", root);
const wanted = createHash("sha256")
  .update(readFileSync(new URL("package-lock.json", root)))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  console.error("Installing npm packages");
  const command = "npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund --loglevel=error";
  if (spawnSync(command, { cwd: root, stdio: ["ignore", 2, 2], shell: true }).status !== 0) {
    console.error("The npm packages could not be installed. Check the network, then run: npm install");
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}
