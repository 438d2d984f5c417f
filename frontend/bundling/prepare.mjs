// npm runs this when another project installs Sawplan from git, which needs a build, but also on a plain
// install in the checkout, which does not.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const installer = process.env.npm_config_local_prefix ?? ".";
if (realpathSync(installer) !== realpathSync(".")) {
  // The installer's own settings, such as --global, must not reach the build's npm.
  const env = { ...process.env, npm_config_global: "false", npm_config_local_prefix: "" };
  process.exit(spawnSync("npm run -s build", { env, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1);
}
