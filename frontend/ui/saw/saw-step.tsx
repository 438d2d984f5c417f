import type { JSX } from "preact";
import type { CutStep } from "../../formats/drawing/cut-steps.ts";
import { edgesText, fullName, type LayoutModel, type Place, partOnCopy } from "../../formats/drawing/plan-model.ts";
import { stockNoun } from "../../formats/drawing/summary.ts";
import { actionText, sameSetting } from "../../formats/drawing/tables.ts";
import { sizeWithUnit } from "../../formats/drawing/wording.ts";
import { showLength } from "../../job/length-text.ts";
import type { Unit } from "../../job/units.ts";

interface StepProps {
  layout: LayoutModel;
  copy: number;
}

export function SawCut({
  layout,
  copy,
  step,
  previous,
}: StepProps & { step: CutStep; previous?: CutStep }): JSX.Element {
  const { unit, material, stock } = layout;
  const { piece, parts, setAside, offcuts } = step;
  const whole = stock.offcut ? "The offcut" : `A new ${stockNoun(material)}`;
  return (
    <dl class="saw-step">
      <div>
        <dt>Pick up</dt>
        <dd>{`${previous ? `Piece ${piece.letter}` : `${whole} (piece A)`}, ${sizeWithUnit(piece.area, unit)}`}</dd>
      </div>
      <div>
        <dt>{`${actionText(step)}, with the fence at`}</dt>
        <dd class="saw-fence">{showLength(step.fence, unit, true)}</dd>
        <dd class="saw-hint">{fenceHint(step, unit, previous)}</dd>
      </div>
      <div>
        <dt>Comes free</dt>
        {parts.map((place, index) => (
          <FreedPart key={index} layout={layout} copy={copy} place={place} />
        ))}
        {setAside && <dd>{`Piece ${setAside.letter}, ${sizeWithUnit(setAside.area, unit)}: mark it to cut again`}</dd>}
        {offcuts.map((offcut, index) => (
          <dd key={index}>{`Offcut, ${sizeWithUnit(offcut, unit)}: keep it`}</dd>
        ))}
        {parts.length + offcuts.length === 0 && !setAside && <dd>Scrap only</dd>}
      </div>
    </dl>
  );
}

function fenceHint(step: CutStep, unit: Unit, previous?: CutStep): string {
  if (step.trims) return `Takes ${showLength(step.takesOff, unit, true)} off the ${step.trims} edge, kerf included`;
  return previous && sameSetting(previous, step)
    ? "Same as the last cut"
    : `The ${step.against} edge against the fence`;
}

/** For a router, or for stock that is the part as it stands. */
export function SawPart({ layout, copy, place }: StepProps & { place: Place }): JSX.Element {
  const { area } = place;
  const { unit, stock } = layout;
  const whole = area.length === stock.length && area.width === stock.width;
  return (
    <dl class="saw-step">
      <div>
        <dt>{whole ? "No cut needed" : "Cut out"}</dt>
        <dd class="saw-size">{sizeWithUnit(area, unit)}</dd>
        {!whole && (
          <dd class="saw-hint">
            {`${showLength(area.x, unit, true)} from the left edge, ${showLength(area.y ?? 0, unit, true)} from the top`}
          </dd>
        )}
      </div>
      <div>
        <dt>Comes free</dt>
        <FreedPart layout={layout} copy={copy} place={place} />
      </div>
    </dl>
  );
}

function FreedPart({ layout, copy, place }: StepProps & { place: Place }): JSX.Element | null {
  const part = partOnCopy(place, copy);
  if (!part) return null;
  return (
    <dd>
      <span class="saw-number" style={{ background: place.entry.fill }}>
        {place.entry.number}
      </span>{" "}
      <bdi>{fullName(part)}</bdi>
      <div class="saw-hint">{[sizeWithUnit(part.part, layout.unit), edgesText(part)].filter(Boolean).join(" · ")}</div>
    </dd>
  );
}
