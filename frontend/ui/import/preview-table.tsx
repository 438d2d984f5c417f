import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { TableResult } from "../../formats/import/read-list.ts";
import { columnName, ROLES, type Role, type Table } from "../../formats/import/tables/table.ts";
import type { Unit } from "../../job/units.ts";
import { Button } from "../kit/button.tsx";
import { needsMending } from "./import-questions.tsx";
import { PreviewRow } from "./preview-row.tsx";
import { withRole, withRow } from "./table-edits.ts";

interface PreviewTableProps {
  result: TableResult;
  unit: Unit;
  onChange: (table: Table) => void;
}

const PAGE = 40;
const LIVE_ROWS = 3000;

/** Columns that hold something, those in use first. */
function columnsToShow({ columns, rows }: Table): number[] {
  const filled = columns.flatMap(({ role }, index) =>
    role === "length" || role === "width" || rows.some(({ cells }) => cells[index]) ? [index] : [],
  );
  return filled.sort((a, b) => Number(!columns[a]?.role) - Number(!columns[b]?.role));
}

/** The list's own cells, a page at a time, under the role of each column. */
export function PreviewTable({ result, unit, onChange }: PreviewTableProps): JSX.Element {
  const { table, rows } = result;
  const { columns } = table;
  const pageOf = (row: number): number => Math.floor(Math.max(0, row) / PAGE);
  const [page, setPage] = useState(() => pageOf(rows.findIndex(needsMending)));
  // Fixed at the start, so that a column does not vanish or move while it is edited.
  const [shown] = useState(() => columnsToShow(table));
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
    scroller.current?.querySelector('[aria-invalid="true"]')?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [page]);
  const [first, end] = [page * PAGE, Math.min(rows.length, (page + 1) * PAGE)];
  const later = rows.findIndex((row, at) => at >= end && needsMending(row));
  const broken = later < 0 ? rows.slice(0, first).findIndex(needsMending) : later;
  return (
    <div class="stack tight">
      <div class="import-scroll" ref={scroller}>
        <table class="import-table" aria-label="Rows of the list">
          <thead>
            <tr>
              <th scope="col">Row</th>
              <th scope="col">Read as</th>
              {shown.map((index) => (
                <th key={index} scope="col">
                  <span class="import-header">{columnName(columns, index)}</span>
                  <select
                    aria-label={`Column ${columnName(columns, index)} holds`}
                    class={columns[index]?.role ? "import-mapped" : undefined}
                    value={columns[index]?.role ?? ""}
                    onChange={(event) =>
                      onChange(withRole(table, index, (event.currentTarget.value || undefined) as Role | undefined))
                    }
                  >
                    <option value="">Not used</option>
                    {Object.entries(ROLES).map(([role, name]) => (
                      <option key={role} value={role}>
                        {name}
                      </option>
                    ))}
                  </select>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(first, end).map((one) => (
              <PreviewRow
                key={one.row.number}
                result={one}
                columns={columns}
                shown={shown}
                unit={unit}
                live={rows.length <= LIVE_ROWS}
                onChange={(change) => onChange(withRow(table, one.row.number, change))}
              />
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > PAGE && (
        <div class="row">
          <Button disabled={page === 0} onClick={() => setPage(page - 1)}>
            Earlier rows
          </Button>
          <Button disabled={end === rows.length} onClick={() => setPage(page + 1)}>
            Later rows
          </Button>
          {broken >= 0 && <Button onClick={() => setPage(pageOf(broken))}>Next row to mend</Button>}
          <span class="muted small">
            {first + 1} to {end} of {rows.length.toLocaleString("en")}
          </span>
        </div>
      )}
    </div>
  );
}
