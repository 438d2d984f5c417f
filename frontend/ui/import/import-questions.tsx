import type { JSX } from "preact";
import { counted } from "../../formats/drawing/wording.ts";
import type { Choices, RowResult, TableResult } from "../../formats/import/read-list.ts";
import type { Table } from "../../formats/import/tables/table.ts";
import type { Unit } from "../../job/units.ts";
import { UNIT_NAMES } from "../../job/units.ts";
import { Button } from "../kit/button.tsx";
import { Notice } from "../kit/notice.tsx";

interface ImportQuestionsProps {
  result: TableResult;
  fault?: string;
  jobUnit: Unit;
  onChange: (table: Table) => void;
  onChoose: (choices: Choices) => void;
  /** Set when another table needs attention. */
  onShowOther?: () => void;
}

/** Has a fault that no single answer for the whole list would settle. */
export function needsMending({ problems }: RowResult): boolean {
  return problems.some(({ ask }) => !ask);
}

export function needsAttention({ table, missing, rows }: TableResult): boolean {
  return table.kind !== "nothing" && !!(missing || table.doubt || rows.some(({ problems }) => problems.length > 0));
}

function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

/** What stands between this table and its import. */
export function ImportQuestions({
  result,
  fault,
  jobUnit,
  onChange,
  onChoose,
  onShowOther,
}: ImportQuestionsProps): JSX.Element {
  const { table, missing, rows } = result;
  const problems = rows.flatMap((row) => row.problems);
  const decimal = problems.find(({ ask }) => ask === "decimal");
  const broken = rows.filter(needsMending).length;
  const units = [...new Set<Unit>([jobUnit, "mm", "cm", "in"])].map((unit) => (
    <Button key={unit} onClick={() => onChoose({ unit, overrule: false })}>
      {UNIT_NAMES[unit]}
    </Button>
  ));
  const marks = (
    <>
      <Button onClick={() => onChoose({ decimal: "." })}>Like 1,234.5</Button>
      <Button onClick={() => onChoose({ decimal: "," })}>Like 1.234,5</Button>
    </>
  );
  const confirm = <Button onClick={() => onChange({ ...table, doubt: undefined })}>The columns are right</Button>;
  return (
    <>
      {fault && <Notice tone="danger">{sentence(fault)}</Notice>}
      {missing && <Notice tone="danger">{sentence(missing)} Choose it above its column.</Notice>}
      {!missing && table.doubt && table.kind !== "nothing" && (
        <Notice tone="warning" actions={confirm}>
          {sentence(table.doubt)} Check what each column is.
        </Notice>
      )}
      {problems.some(({ ask }) => ask === "unit") && (
        <Notice tone="warning" actions={units}>
          The list does not say which unit its sizes are in.
        </Notice>
      )}
      {decimal && (
        <Notice tone="warning" actions={marks}>
          {decimal.reason}. How does this list write its numbers?
        </Notice>
      )}
      {broken > 0 && (
        <Notice tone="danger">
          {counted(broken, "row")} cannot be read. Mend the marked cells, or untick a row to leave it out.
        </Notice>
      )}
      {onShowOther && !needsAttention(result) && (
        <Notice tone="warning" actions={<Button onClick={onShowOther}>Show it</Button>}>
          Another table in this file needs a look.
        </Notice>
      )}
    </>
  );
}
