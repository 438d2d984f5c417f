/** What a writer hands back. */
export interface Written {
  bytes: Uint8Array;
  /** What the file could not hold, in words. */
  warnings: string[];
}

export function writtenText(text: string): Written {
  return { bytes: new TextEncoder().encode(text), warnings: [] };
}
