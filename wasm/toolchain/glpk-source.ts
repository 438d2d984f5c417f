import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findOnPath, ROOT, run } from "./commands.ts";

const ARCHIVE = join(ROOT, "build", "glpk-5.0.tar.gz");

/** The system's package sources as source-code sources, so that no host is named here and nothing is changed there. */
function writeSourceLists(folder: string): void {
  const parts = "/etc/apt/sources.list.d";
  const files = [
    "/etc/apt/sources.list",
    ...(existsSync(parts) ? readdirSync(parts) : []).map((name) => join(parts, name)),
  ];
  for (const [index, file] of files.filter((path) => /\.(list|sources)$/.test(path) && existsSync(path)).entries()) {
    const text = readFileSync(file, "utf8")
      .replace(/^deb /gm, "deb-src ")
      .replace(/^Types:.*$/gm, "Types: deb-src");
    if (/debian|ubuntu/i.test(text)) writeFileSync(join(folder, `${index}${file.slice(file.lastIndexOf("."))}`), text);
  }
}

async function downloadWithApt(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "sawplan-glpk-"));
  try {
    for (const folder of ["parts", "lists/partial", "cache"]) mkdirSync(join(scratch, folder), { recursive: true });
    writeSourceLists(join(scratch, "parts"));
    const settings = [
      "Dir::Etc::SourceList=/dev/null",
      `Dir::Etc::SourceParts=${scratch}/parts`,
      `Dir::State::Lists=${scratch}/lists`,
      `Dir::Cache=${scratch}/cache`,
    ].flatMap((setting) => ["-o", setting]);
    // One broken source fails the update, yet the others may hold GLPK.
    await run("apt-get", [...settings, "update"], { quiet: true }).catch(() => undefined);
    await run("apt-get", [...settings, "source", "--download-only", "glpk"], { cwd: scratch, quiet: true });
    mkdirSync(dirname(ARCHIVE), { recursive: true });
    copyFileSync(join(scratch, "glpk_5.0.orig.tar.gz"), ARCHIVE);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** CMake's arguments for GLPK's source. With none, CMake fetches it from GNU. It checks the hash either way. */
export async function glpkArguments(): Promise<string[]> {
  if (!existsSync(ARCHIVE) && findOnPath("apt-get")) {
    console.error("Fetching the source of GLPK 5.0");
    await downloadWithApt().catch(() => console.error("apt has no source for it; CMake will ask GNU"));
  }
  return existsSync(ARCHIVE) ? [`-DSAWPLAN_GLPK_ARCHIVE=${ARCHIVE}`] : [];
}
