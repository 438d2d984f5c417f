import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { findOnPath, run, SetupError } from "./commands.ts";

interface SystemPackage {
  debian: string;
  homebrew: string;
  /** Programs on the PATH or absolute paths; any one of them shows that it is installed. */
  signs: string[];
}

export const BUILD_PACKAGES: SystemPackage[] = [
  { debian: "emscripten", homebrew: "emscripten", signs: ["emcmake"] },
  { debian: "cmake", homebrew: "cmake", signs: ["cmake"] },
  { debian: "ninja-build", homebrew: "ninja", signs: ["ninja"] },
];

export const TEST_PACKAGES: SystemPackage[] = [
  { debian: "g++", homebrew: "gcc", signs: ["c++"] },
  {
    debian: "libgtest-dev",
    homebrew: "googletest",
    signs: ["/usr", "/usr/local", "/opt/homebrew"].map((prefix) => `${prefix}/include/gtest/gtest.h`),
  },
  { debian: "clang-format", homebrew: "clang-format", signs: ["clang-format"] },
  { debian: "clang-tidy", homebrew: "llvm", signs: ["clang-tidy"] },
  { debian: "glpk-utils", homebrew: "glpk", signs: ["glpsol"] },
  { debian: "git", homebrew: "git", signs: ["git"] },
  { debian: "chromium", homebrew: "chromium", signs: ["chromium", "chromium-browser", "google-chrome"] },
  { debian: "firefox-esr", homebrew: "firefox", signs: ["firefox-esr", "firefox"] },
  { debian: "poppler-utils", homebrew: "poppler", signs: ["pdftotext"] },
];

function isInstalled({ signs }: SystemPackage): boolean {
  return signs.some((sign) => (sign.startsWith("/") ? existsSync(sign) : findOnPath(sign)));
}

/** Installs what is missing with apt, or stops with the command that does. */
export async function ensureSystemPackages(packages: SystemPackage[]): Promise<void> {
  const missing = packages.filter((item) => !isInstalled(item));
  if (missing.length === 0) return;
  const names = missing.map((item) => item.debian).join(" ");
  const stopWith = (command: string): SetupError =>
    new SetupError(`Sawplan needs ${names}. Run this, then try again:\n\n  ${command}\n`);

  if (process.platform === "win32") throw stopWith("wsl --install -d Debian    (and build there)");
  if (!findOnPath("apt-get")) throw stopWith(`brew install ${missing.map((item) => item.homebrew).join(" ")}`);
  const install = `apt-get install -y --no-install-recommends ${names}`;
  const script = `apt-get update; DEBIAN_FRONTEND=noninteractive ${install}`;
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && spawnSync("sudo", ["-n", "true"]).status !== 0) {
    throw stopWith(`sudo apt-get update && sudo ${install}`);
  }
  console.error(`Installing with apt: ${names}`);
  await run(isRoot ? "sh" : "sudo", [...(isRoot ? [] : ["sh"]), "-c", script], { quiet: true });
}
