import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { CODE_PAGES, type CodePage } from "../../formats/import/files/decode-text.ts";
import type { Choices, Reading, TableResult } from "../../formats/import/read-list.ts";
import type { Table, TableKind } from "../../formats/import/tables/table.ts";
import { JOB_LIMITS } from "../../job/limits.ts";
import type { DecimalMark } from "../../job/number-text.ts";
import { UNIT_NAMES } from "../../job/units.ts";
import { Field } from "../kit/field.tsx";

interface ImportSettingsProps {
  reading: Reading;
  result: TableResult;
  choices: Choices;
  codePage?: CodePage;
  materials: string[];
  onShow: (table: number) => void;
  onChange: (table: Table) => void;
  onChoose: (choices: Choices) => void;
  onCodePage: (codePage: CodePage) => void;
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value | undefined;
  options: Record<Value, string>;
  onPick: (value: Value) => void;
}

const KINDS: Record<TableKind, string> = {
  parts: "Parts",
  stock: "Stock",
  order: "An order",
  nothing: "Do not import",
};
const DECIMALS: Record<DecimalMark, string> = { ".": "1,234.5", ",": "1.234,5" };

function Choice<Value extends string>({ label, value, options, onPick }: ChoiceProps<Value>): JSX.Element {
  return (
    <Field label={label}>
      <select value={value ?? ""} onChange={(event) => onPick(event.currentTarget.value as Value)}>
        {value === undefined && <option value="">Choose…</option>}
        {Object.entries<string>(options).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </Field>
  );
}

function tableNames({ tables }: Reading): Record<string, string> {
  const nameOf = ({ table: { sheet, rows } }: TableResult): string => {
    const alone = sheet && tables.filter(({ table }) => table.sheet === sheet).length === 1;
    return alone ? sheet : `${sheet ? `${sheet}, from` : "From"} row ${rows[0]?.number ?? 1}`;
  };
  return Object.fromEntries(tables.map((result, index) => [index, nameOf(result)]));
}

export function ImportSettings(props: ImportSettingsProps): JSX.Element {
  const { reading, result, choices, codePage, onChoose } = props;
  const { table, notation, rows } = result;
  const materialList = useId();
  const hasSizes = table.kind === "parts" || table.kind === "stock";
  const lacksMaterial = choices.material !== undefined || rows.some(({ item }) => item && !item.material);
  return (
    <div class="fields import-settings">
      {reading.tables.length > 1 && (
        <Choice
          label="Table"
          value={String(reading.tables.indexOf(result))}
          options={tableNames(reading)}
          onPick={(index) => props.onShow(Number(index))}
        />
      )}
      <Choice
        label="Import as"
        value={table.kind}
        options={KINDS}
        onPick={(kind) => props.onChange({ ...table, kind, reason: undefined })}
      />
      {hasSizes && (
        <Choice
          label="Sizes are in"
          value={notation.unit}
          options={UNIT_NAMES}
          onPick={(unit) => onChoose({ unit, overrule: notation.unit !== undefined })}
        />
      )}
      {choices.decimal && (
        <Choice
          label="Numbers are like"
          value={choices.decimal}
          options={DECIMALS}
          onPick={(decimal) => onChoose({ decimal })}
        />
      )}
      {codePage && <Choice label="Alphabet" value={codePage} options={CODE_PAGES} onPick={props.onCodePage} />}
      {lacksMaterial && (
        <Field label="Material, where none is given" wide>
          <input
            list={materialList}
            maxLength={JOB_LIMITS.textLength}
            placeholder="Pick one or type a name"
            defaultValue={choices.material}
            onChange={(event) => onChoose({ material: event.currentTarget.value.trim() || undefined })}
          />
          <datalist id={materialList}>
            {props.materials.map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
        </Field>
      )}
    </div>
  );
}
