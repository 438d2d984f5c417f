import { fromTicks, TICKS_PER_UNIT, type Unit } from "../job/units.ts";
import type { MaterialProblem } from "./material-problem.ts";

export interface Scale {
  length(core: number): number;
  /** An area for sheets, a length for rods. */
  amount(core: bigint): number;
}

/** From the core's whole numbers back to the job's unit. */
export function scaleOf({ step, material }: MaterialProblem, unit: Unit): Scale {
  const power = material.kind === "sheet" ? 2n : 1n;
  const digits = 24;
  return {
    length: (core) => fromTicks(core * step, unit),
    // Dividing as whole numbers leaves one rounding, so 0.1 + 0.2 of a rod reads 0.3.
    amount: (core) =>
      Number(
        `${(core * BigInt(step) ** power * 10n ** BigInt(digits)) / BigInt(TICKS_PER_UNIT[unit]) ** power}e-${digits}`,
      ),
  };
}

export function coreArea({ length, width }: { length: number; width: number }): bigint {
  return BigInt(length) * BigInt(width);
}
