import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Bill } from "../../ordering/pricing.ts";
import { Button } from "../kit/button.tsx";
import { ItemTable } from "./item-table.tsx";

interface PlacedOrderProps {
  reference: string;
  priced: Bill;
  sent: boolean;
  /** Not on a reload, where it would scroll the host's page. */
  takeFocus: boolean;
  onBack(): void;
  onNew(): void;
  /** The ways to send it by hand. */
  children: ComponentChildren;
}

export function PlacedOrder({
  reference,
  priced,
  sent,
  takeFocus,
  onBack,
  onNew,
  children,
}: PlacedOrderProps): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    if (takeFocus) heading.current?.focus();
  }, [takeFocus]);
  return (
    <div class="card stack order-narrow">
      <h2 ref={heading} tabIndex={-1}>
        {sent ? "Your order was sent" : "One more step: pass your order to the shop"}
      </h2>
      <p>
        {sent ? "The shop will confirm the price and the date." : "The shop does not have it yet."} Your reference is{" "}
        <strong class="order-reference">{reference}</strong>.
      </p>
      {!sent && children}
      <ItemTable priced={priced} />
      <div class="row">
        {!sent && (
          <Button icon="left" onClick={onBack}>
            Change the order
          </Button>
        )}
        <Button look={sent ? "" : "quiet"} onClick={onNew}>
          Start a new order
        </Button>
      </div>
    </div>
  );
}
