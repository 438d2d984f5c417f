import type { ComponentProps, JSX } from "preact";

interface SelectProps<Value extends string>
  extends Pick<ComponentProps<"select">, "class" | "title" | "aria-label" | "aria-invalid" | "onKeyDown"> {
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onValue: (value: Value) => void;
}

export function Select<Value extends string>({ value, options, onValue, ...rest }: SelectProps<Value>): JSX.Element {
  return (
    <select
      value={value}
      onChange={({ currentTarget }) => {
        const chosen = currentTarget.value as Value;
        // A choice that is an action leaves `value` as it was, and so draws nothing anew.
        currentTarget.value = value;
        onValue(chosen);
      }}
      {...rest}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Check({
  label,
  checked,
  onValue,
}: {
  label: string;
  checked: boolean;
  onValue: (checked: boolean) => void;
}): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onValue(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
