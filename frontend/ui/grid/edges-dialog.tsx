import type { JSX } from "preact";
import { sizeWithUnit } from "../../formats/drawing/wording.ts";
import { fromTicks } from "../../job/units.ts";
import { lengthOf } from "../../shop/cells.ts";
import { newBanding } from "../../shop/materials.ts";
import { type PartRow, type Shop, SIDES, type Side } from "../../shop/model.ts";
import { cutSize, partProblems, type Supplies } from "../../shop/parts.ts";
import { nameOr } from "../../shop/rows.ts";
import { useApp } from "../app.ts";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { Check, Select } from "../kit/select.tsx";
import { BandingList } from "../stock/banding-list.tsx";

interface EdgesDialogProps {
  row: PartRow;
  above?: PartRow;
  supplies: Supplies;
  /** `shop` is given when a first banding had to be added to it. */
  onChange: (fields: Partial<PartRow>, shop: Shop) => void;
  onClose: () => void;
}

const TITLES: Record<Side, string> = { top: "Top edge", bottom: "Bottom edge", left: "Left edge", right: "Right edge" };

export function EdgesDialog({ row, above, supplies, onChange, onClose }: EdgesDialogProps): JSX.Element {
  const app = useApp();
  const [shop, unit] = [app.shop.value, app.unit.value];
  // A shop without banding is offered a common one, which it gets when an edge takes it.
  const usual = shop.bandings[0] ?? { ...newBanding(shop, unit), id: "first-banding" };
  const bandings = shop.bandings.length > 0 ? shop.bandings : [usual];
  const setEdges = (edges: PartRow["edges"]): void => {
    const banded = SIDES.some((side) => edges?.[side]);
    onChange(
      { edges: banded ? edges : undefined, asCut: banded ? row.asCut : undefined },
      banded ? { ...shop, bandings } : shop,
    );
  };
  const chosen = SIDES.map((side) => row.edges?.[side]).find(Boolean) ?? usual.id;
  const problems = partProblems(row, supplies, unit);
  const { length, width } = cutSize(row, supplies);
  const size =
    problems.size === 0 && sizeWithUnit({ length: fromTicks(length, unit), width: lengthOf(width, unit) }, unit);
  return (
    <Dialog
      title={`Edge banding of ${row.name.trim() || "this part"}`}
      onClose={onClose}
      actions={
        <Button look="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <div class="edges-plan">
        {SIDES.map((side) => (
          <div key={side} style={{ gridArea: side }}>
            <Field label={TITLES[side]}>
              <Select
                value={row.edges?.[side] ?? ""}
                options={[["", "None"], ...bandings.map((one) => [one.id, nameOr(one, "banding")] as const)]}
                onValue={(id) => setEdges({ ...row.edges, [side]: id || undefined })}
              />
            </Field>
          </div>
        ))}
        <p class={`edges-part ${SIDES.filter((side) => row.edges?.[side]).join(" ")}`} role="status">
          <span class="muted small">← length →</span>
          {size ? <strong>Cut {size}</strong> : problems.get("edges")}
        </p>
      </div>
      <div class="row">
        <Button onClick={() => setEdges(Object.fromEntries(SIDES.map((side) => [side, chosen])))}>All four</Button>
        <Button onClick={() => setEdges(undefined)}>None</Button>
        {above?.edges && <Button onClick={() => setEdges(above.edges)}>As the row above</Button>}
      </div>
      {row.edges && (
        <Check
          label="Take the banding's thickness off the sizes in the list"
          checked={!row.asCut}
          onValue={(off) => onChange({ asCut: !off || undefined }, shop)}
        />
      )}
      <details>
        <summary>Your bandings</summary>
        <BandingList />
      </details>
    </Dialog>
  );
}
