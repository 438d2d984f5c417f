import { DEFAULT_SECONDS } from "../planning/solve-options.ts";
import type { Settings } from "../shop/model.ts";

export function defaultSettings(): Settings {
  // Browsers everywhere are set to American English, so the clock has to agree.
  const american =
    navigator.language === "en-US" && Intl.DateTimeFormat().resolvedOptions().timeZone?.startsWith("America/");
  return { shopName: "", unit: american ? "in" : "mm", currency: "", searchSeconds: DEFAULT_SECONDS };
}
