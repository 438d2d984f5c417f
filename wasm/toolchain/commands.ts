import { type SpawnOptions, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** A failure that the message explains in full, so no stack trace is printed. */
export class SetupError extends Error {}

export function findOnPath(program: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".bat"] : [""];
  return (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => endings.map((ending) => join(folder, program + ending)))
    .find((path) => existsSync(path));
}

/** Runs a program from the project's root. A quiet one shows its output only if it fails. */
export function run(program: string, args: string[], options: SpawnOptions & { quiet?: boolean } = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: ROOT, stdio: options.quiet ? "pipe" : "inherit", ...options });
    let output = "";
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => (output += chunk));
    child.on("error", (error) => reject(new SetupError(`${program} could not be started: ${error.message}`)));
    child.on("close", (status) => {
      if (status === 0) resolve();
      else reject(new SetupError(`${output}${[program, ...args.slice(0, 4)].join(" ")} failed`));
    });
  });
}

export async function runTask(task: () => Promise<void>): Promise<void> {
  try {
    await task();
  } catch (error) {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  }
}
