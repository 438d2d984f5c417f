import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./commands.ts";
import { glpkArguments } from "./glpk-source.ts";

/** Configures `build/NAME` if it is new, builds what changed, and returns the folder. */
export async function cmakeBuild(name: string, options: { wrapper?: string; settings?: string[] }): Promise<string> {
  const folder = join(ROOT, "build", name);
  if (!existsSync(join(folder, "build.ninja"))) {
    const configure = [
      "-S",
      ROOT,
      "-B",
      folder,
      "-G",
      "Ninja",
      ...(await glpkArguments()),
      ...(options.settings ?? []),
    ];
    console.error(`Compiling GLPK and the core (${name}); the first time takes a minute or two`);
    if (options.wrapper) await run(options.wrapper, ["cmake", ...configure], { quiet: true });
    else await run("cmake", configure, { quiet: true });
  }
  await run("cmake", ["--build", folder], { quiet: true });
  return folder;
}
