/** The values that cross into the core and back; `bindings.cpp` is the other side. Lengths are whole numbers. */

export interface CorePart {
  /** As the part lies on the stock. A rod is 1 wide. */
  length: number;
  width: number;
  mayTurn: boolean;
  demand: number;
}

export interface CoreStock {
  length: number;
  width: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** -1 for unlimited. */
  quantity: number;
  /** In decimal digits, like every number that can pass 2^53. */
  cost: string;
  offcut: boolean;
}

export interface CoreProblem {
  cutting: "rod" | "guillotine" | "free";
  /** 0 for no limit. */
  stages: number;
  firstCut: "rip" | "cross" | "any";
  kerf: number;
  parts: CorePart[];
  stock: CoreStock[];
}

export interface CoreSettings {
  seed: number;
  worker: number;
  workers: number;
  rasterOnly: boolean;
}

/** Layouts, packed as `packed-layouts.ts` describes. */
export type PackedLayouts = Float64Array;

export interface CorePlan {
  layouts: PackedLayouts;
  /** Compared in order, lower first: unplaced area, cost, then the tie-breaks. */
  rank: string[];
}

/** What a search has learnt since its last report. */
export interface Findings {
  plan?: CorePlan;
  bound?: string;
  patterns?: PackedLayouts;
  /** No search can lower the cost any further. */
  settled?: boolean;
  /** The raster rule had too many patterns to list, so the usual search took over. */
  rasterGaveUp?: boolean;
}

export interface CoreSearch {
  advance(milliseconds: number, tidy: boolean): Findings;
  learn(findings: Findings): void;
  delete(): void;
}

/** For each stock: the parts that fit it, and each pattern's count of them. */
export type CorePatterns = { parts: number[]; patterns: number[][] }[];

export interface Core {
  Search: new (problem: CoreProblem, settings: CoreSettings) => CoreSearch;
  /** Undefined when there are too many to list. */
  listPatterns(problem: CoreProblem, raster: boolean): CorePatterns | undefined;
  memoryBytes(): number;
}
