import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { nameOf, priceText, sizeWithUnit } from "../../formats/drawing/wording.ts";
import type { Catalogue } from "../../ordering/catalogue.ts";
import { type Draft, type DraftPart, readPart } from "../../ordering/draft.ts";
import { ORDER_LIMITS } from "../../ordering/fields.ts";
import { newReference } from "../../ordering/order.ts";
import { rateUnit } from "../../ordering/pricing.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";

interface PieceProps {
  catalogue: Catalogue;
  unit: Draft["unit"];
  row: DraftPart;
  number: number;
  /** Marks empty fields too. */
  strict: boolean;
  onChange(row: DraftPart): void;
  onRemove(): void;
}

function Piece({ catalogue, unit, row, number, strict, onChange, onRemove }: PieceProps): JSX.Element {
  const { job, cutToSize } = catalogue;
  const materials = job.materials.filter(({ id }) => cutToSize.some((offer) => offer.material === id));
  const material = materials.find(({ id }) => id === row.material);
  const offer = cutToSize.find((one) => one.material === row.material);
  const { price, problems } = readPart(catalogue, row, unit);
  const terms = material &&
    offer && [
      offer.price === undefined
        ? "Price on request"
        : `${priceText(offer.price, job.currency)} per ${rateUnit(material, offer.per)}`,
      material.stock.length > 0 &&
        `cut from ${material.stock.map((stock) => sizeWithUnit(stock, job.unit)).join(" or ")}`,
      offer.grain && "the grain runs along the length",
    ];
  const cell = (field: "length" | "width" | "quantity", label: string): JSX.Element => {
    const error = strict || row[field].trim() ? problems[field] : undefined;
    return (
      <Field label={label} error={error}>
        <input
          value={row[field]}
          maxLength={40}
          inputMode={field === "quantity" ? "numeric" : unit === "mm" ? "decimal" : "text"}
          aria-invalid={error !== undefined}
          onInput={(event) => onChange({ ...row, [field]: event.currentTarget.value })}
        />
      </Field>
    );
  };
  return (
    <fieldset class="order-piece" aria-label={`Piece ${number}`}>
      <Field label="Material" error={problems.material} wide>
        <select
          value={row.material}
          aria-invalid={!material}
          onChange={(event) => onChange({ ...row, material: event.currentTarget.value })}
        >
          {materials.map((one) => (
            <option key={one.id} value={one.id}>
              {nameOf(one)}
            </option>
          ))}
        </select>
      </Field>
      {cell("length", `Length (${unit})`)}
      {material?.kind === "sheet" && cell("width", `Width (${unit})`)}
      {cell("quantity", "Pieces")}
      <div class="order-piece-end">
        <span class="muted small">{terms?.filter(Boolean).join("; ")}</span>
        <strong>{price !== undefined && priceText(price, job.currency)}</strong>
        <IconButton icon="delete" label={`Remove piece ${number}`} onClick={onRemove} />
      </div>
    </fieldset>
  );
}

interface CutToSizeProps {
  catalogue: Catalogue;
  draft: Draft;
  strict: boolean;
  onChange(parts: DraftPart[]): void;
}

export function CutToSize({ catalogue, draft: { parts, unit }, strict, onChange }: CutToSizeProps): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  const [added, setAdded] = useState(0);
  useLayoutEffect(() => {
    if (added > 0) box.current?.querySelector<HTMLElement>(".order-piece:last-of-type input")?.focus();
  }, [added]);
  const material = parts.at(-1)?.material ?? catalogue.cutToSize[0]?.material;
  if (material === undefined) return null;
  const remove = (index: number): void => {
    onChange(parts.toSpliced(index, 1));
    box.current?.querySelector<HTMLElement>(":scope > .row > button")?.focus();
  };
  const add = (): void => {
    onChange([...parts, { key: newReference(), material, length: "", width: "", quantity: "1" }]);
    setAdded(added + 1);
  };
  return (
    <div ref={box} class="card stack">
      <div>
        <h2 tabIndex={-1}>Cut to size</h2>
        <p class="muted">Pieces sawn to your own measurements.</p>
      </div>
      {parts.map((row, index) => (
        <Piece
          key={row.key}
          catalogue={catalogue}
          unit={unit}
          row={row}
          number={index + 1}
          strict={strict}
          onChange={(changed) => onChange(parts.with(index, changed))}
          onRemove={() => remove(index)}
        />
      ))}
      <div class="row">
        <Button icon="plus" disabled={parts.length >= ORDER_LIMITS.rows} onClick={add}>
          Add a piece
        </Button>
      </div>
    </div>
  );
}
