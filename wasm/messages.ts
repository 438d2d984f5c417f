import type { CorePatterns, CoreProblem, CoreSettings, Findings, PackedLayouts } from "./core-types.ts";

export type Request =
  | { kind: "load"; module: WebAssembly.Module }
  | { kind: "search"; problems: CoreProblem[]; settings: CoreSettings; starts: (PackedLayouts | undefined)[] }
  | { kind: "learn"; problem: number; findings: Findings }
  /** Stop lowering the cost and improve the tie-breaks. */
  | { kind: "tidy"; problem: number }
  | { kind: "drop"; problem: number }
  | { kind: "patterns"; problems: CoreProblem[]; raster: boolean }
  /** Drop everything. The answer, "idle", is the last message about the earlier work. */
  | { kind: "rest" };

export type Reply =
  | { kind: "idle" }
  | { kind: "found"; problem: number; findings: Findings; memoryBytes: number }
  | { kind: "patterns"; lists: (CorePatterns | undefined)[] }
  | { kind: "failed"; message: string };
