export type PatternMethod = "exact" | "raster";

/** Every cutting pattern of one material. Lengths are in the job's unit. */
export interface PatternTable {
  material: string;
  /** The distinct sizes in demand, largest first, as they lie on the stock; one that may turn has its long side first. */
  sizes: PatternSize[];
  stock: StockPatterns[];
}

export interface PatternSize {
  length: number;
  width?: number;
  mayTurn: boolean;
  demand: number;
  partIds: string[];
}

export interface StockPatterns {
  id: string;
  quantity?: number;
  offcut?: boolean;
  /** Indexes into the table's sizes: those that fit this stock. */
  sizes: number[];
  /** Ascending by counts, which follow `sizes`. */
  patterns: { counts: number[]; waste: number }[];
}
