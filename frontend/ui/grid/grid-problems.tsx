import type { JSX } from "preact";
import type { Unit } from "../../job/units.ts";
import type { PartRow } from "../../shop/model.ts";
import { isBlank, partProblems, type Supplies } from "../../shop/parts.ts";
import type { Position } from "./grid-keys.ts";

const MOST_SHOWN = 3;

interface GridProblemsProps {
  rows: PartRow[];
  /** The row being typed, which is not yet judged. */
  activeRow?: number;
  supplies: Supplies;
  unit: Unit;
  onGo: (position: Position) => void;
}

/** The wrong cells in words, each a way to its cell. */
export function GridProblems({ rows, activeRow, supplies, unit, onGo }: GridProblemsProps): JSX.Element | null {
  const problems = rows.flatMap((part, row) =>
    part.off || isBlank(part) || row === activeRow
      ? []
      : [...partProblems(part, supplies, unit)].map(([column, text]) => ({ row, column, text })),
  );
  if (problems.length === 0) return null;
  return (
    <ul class="grid-problems">
      {problems.slice(0, MOST_SHOWN).map(({ row, column, text }) => (
        <li key={`${row} ${column}`}>
          <button type="button" onClick={() => onGo({ row, column })}>
            Row {row + 1}, {column}
          </button>
          : {text}
        </li>
      ))}
      {problems.length > MOST_SHOWN && <li>And {problems.length - MOST_SHOWN} more.</li>}
    </ul>
  );
}
