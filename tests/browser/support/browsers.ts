import { findOnPath } from "../../../wasm/toolchain/commands.ts";

function findBrowser(setting: string, names: string[]): string {
  const found = process.env[setting] || names.map(findOnPath).find(Boolean);
  if (!found) throw new Error(`None of ${names.join(", ")} is on PATH. Install one, or set ${setting} to its path.`);
  return found;
}

export const firefoxPath = () => findBrowser("SAWPLAN_FIREFOX", ["firefox-esr", "firefox"]);

export const chromiumOptions = () => ({
  executablePath: findBrowser("SAWPLAN_CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
  ],
});
