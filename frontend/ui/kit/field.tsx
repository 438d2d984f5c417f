import type { ComponentChildren, JSX } from "preact";

interface FieldProps {
  label: string;
  hint?: string;
  error?: string;
  /** Takes two columns of a `.fields` grid. */
  wide?: boolean;
  children: ComponentChildren;
}

/** One control under its label. */
export function Field({ label, hint, error, wide, children }: FieldProps): JSX.Element {
  return (
    <div class={wide ? "field wide" : "field"}>
      {/* biome-ignore lint/a11y/noLabelWithoutControl: the control is the child */}
      <label class="field">
        <span class="field-label">{label}</span>
        {children}
      </label>
      {error ? <span class="field-error">{error}</span> : hint && <span class="muted small">{hint}</span>}
    </div>
  );
}
