import type { JSX } from "preact";
import { useId } from "preact/hooks";
import type { RowResult } from "../../formats/import/read-list.ts";
import type { Item } from "../../formats/import/rows/read-item.ts";
import { type Row, textOf } from "../../formats/import/sheet.ts";
import { type Column, columnName } from "../../formats/import/tables/table.ts";
import { showLength } from "../../job/length-text.ts";
import { JOB_LIMITS } from "../../job/limits.ts";
import type { Unit } from "../../job/units.ts";
import { Button } from "../kit/button.tsx";
import { withCell } from "./table-edits.ts";

interface PreviewRowProps {
  result: RowResult;
  columns: Column[];
  /** Indexes of the columns on view. */
  shown: number[];
  unit: Unit;
  /** Read the list again at each key, not only on leaving the cell. */
  live: boolean;
  onChange: (change: (row: Row) => Row) => void;
}

function readAs({ length, width, kind, quantity, enabled }: Item, unit: Unit): string {
  if (length === undefined) return "";
  const size =
    width === undefined || kind === "rod"
      ? showLength(length, unit, true)
      : `${showLength(length, unit)} × ${showLength(width, unit, true)}`;
  return `${quantity === undefined ? "" : `${quantity} of `}${size}${enabled && quantity !== 0 ? "" : ", off"}`;
}

export function PreviewRow({ result, columns, shown, unit, live, onChange }: PreviewRowProps): JSX.Element {
  const { row, skipped, item } = result;
  const problems = result.problems.filter(({ ask }) => ask !== "unit");
  const message = useId();
  const cell = (index: number): JSX.Element => {
    const invalid = problems.some(({ column }) => column === index);
    const text = textOf(row.cells[index]);
    const edit = (event: { currentTarget: HTMLInputElement }): void =>
      onChange((old) => withCell(old, index, event.currentTarget.value));
    return (
      <td key={index} class={columns[index]?.role ? undefined : "import-unused"}>
        <input
          aria-label={`${columnName(columns, index)}, row ${row.number}`}
          aria-invalid={invalid}
          aria-describedby={invalid ? message : undefined}
          size={Math.min(22, Math.max(4, text.length))}
          maxLength={2 * JOB_LIMITS.textLength}
          defaultValue={text}
          onInput={live ? edit : undefined}
          onChange={live ? undefined : edit}
        />
      </td>
    );
  };
  return (
    <>
      <tr class={skipped ? "import-skipped" : undefined}>
        <th scope="row">
          <label class="import-tick">
            <input
              type="checkbox"
              aria-label={`Import row ${row.number}`}
              checked={!skipped}
              disabled={!!skipped && !row.leftOut}
              onChange={() => onChange((old) => ({ ...old, leftOut: !old.leftOut }))}
            />
            {row.number}
          </label>
        </th>
        <td class="import-read-as">
          {skipped ? "Skipped" : item && result.problems.length === 0 && readAs(item, unit)}
        </td>
        {shown.map(cell)}
      </tr>
      {problems.length > 0 && (
        <tr>
          <td colSpan={shown.length + 2} class="import-problem">
            <div id={message}>
              {problems.map(({ column, reason }) => (
                <p key={column}>
                  {column === undefined ? `Row ${row.number}` : `${columnName(columns, column)}:`} {reason}.
                </p>
              ))}
              {row.overflows && (
                <Button onClick={() => onChange((old) => ({ ...old, overflows: false }))}>The row is right now</Button>
              )}
            </div>
          </td>
        </tr>
      )}
    </>
  );
}
