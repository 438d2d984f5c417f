import type { ComponentProps, JSX } from "preact";
import { Icon, type IconName } from "./icon.tsx";

type ButtonProps = ComponentProps<"button"> & {
  /** Any of: primary, quiet, danger, large. */
  look?: string;
  icon?: IconName;
};

export function Button({ look = "", icon, children, ...rest }: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${look}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton({ label, look = "quiet", ...rest }: ButtonProps & { label: string }): JSX.Element {
  return <Button look={`icon-only ${look}`} aria-label={label} title={label} {...rest} />;
}
