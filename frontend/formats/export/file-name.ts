const LONGEST_STEM = 50;

/** A name that every file system takes: no path, no hidden file, none of the names that Windows reserves. */
export function fileName(name: string | undefined, extension: string, suffix = ""): string {
  const words = (name ?? "").normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = [...words.join("-")].slice(0, LONGEST_STEM).join("").replace(/-$/, "") || "cutting-plan";
  const reserved = /^(con|prn|aux|nul|(com|lpt)\p{N})$/iu.test(stem);
  return `${stem}${reserved ? "-plan" : ""}${suffix}.${extension}`;
}
