import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { confirmationTitle, parseConfirmation } from "../../ordering/confirmation.ts";
import { linkKindOf } from "../../ordering/fields.ts";
import { readDocument } from "../../ordering/links.ts";
import { parseOrder } from "../../ordering/order.ts";
import { Button } from "../kit/button.tsx";
import { Notice } from "../kit/notice.tsx";
import { AnswerView, SavePdfButton } from "./answer-view.tsx";
import { CopyButton } from "./copy-button.tsx";
import { saveOrder } from "./save-order.ts";
import { useResult } from "./use-result.ts";

/** A confirmation link; or an order link, which leads here when the shop's planner has no address. */
export function OpenedLink({ fragment, onClose }: { fragment: string; onClose(): void }): JSX.Element | null {
  const heading = useRef<HTMLHeadingElement>(null);
  const { value, error } = useResult(fragment, async () =>
    linkKindOf(fragment) === "order"
      ? parseOrder(await readDocument("order", fragment))
      : parseConfirmation(await readDocument("confirmation", fragment)),
  );
  useLayoutEffect(() => heading.current?.focus(), [value, error]);
  if (!value && !error) return null;
  const order = value?.format === "sawplan-order" ? value : undefined;
  const answer = value?.format === "sawplan-confirmation" ? value : undefined;
  return (
    <div class="card stack order-narrow">
      <h2 ref={heading} tabIndex={-1}>
        {answer ? confirmationTitle(answer) : order ? `Order ${order.reference}` : "This link cannot be opened"}
      </h2>
      {error && <Notice tone="danger">It could not be read: {error}.</Notice>}
      {order && (
        <p>
          This link holds an order for the shop. To answer it, paste the link or open the file on the planner's Website
          screen.
        </p>
      )}
      {answer && <AnswerView answer={answer} />}
      {answer && (
        <p class="muted small">
          These details come from the link that you opened. If you did not get it from the shop, ask them before you
          pay.
        </p>
      )}
      <div class="row no-print">
        {order && <CopyButton label="Copy order link" text={location.href} />}
        {order && (
          <Button icon="download" onClick={() => saveOrder(order)}>
            Save order file
          </Button>
        )}
        {answer && <SavePdfButton answer={answer} />}
        <Button look="quiet" onClick={onClose}>
          Back to the products
        </Button>
      </div>
    </div>
  );
}
