import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { dayText } from "../../job/days.ts";
import { ORDER_LIMITS } from "../../ordering/fields.ts";
import { withoutRow } from "../../shop/rows.ts";
import { changeWebsite, websiteOf } from "../../shop/shop-catalogue.ts";
import { useApp } from "../app.ts";
import { Button, IconButton } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { pickFile } from "../kit/files.ts";

interface InboxProps {
  onText(text: string | Promise<string>): void;
  onShow(reference: string): void;
}

export function Inbox({ onText, onShow }: InboxProps): JSX.Element {
  const app = useApp();
  const [pasted, setPasted] = useState("");
  const { inbox } = websiteOf(app.shop.value);
  const remove = (id: string): void =>
    app.edit("removing the order", (shop) => changeWebsite(shop, { inbox: withoutRow(websiteOf(shop).inbox, id) }));
  // Enough to tell that a file is too large, without reading it all.
  const read = (file: File): void => onText(file.slice(0, 4 * ORDER_LIMITS.bytes).text());
  return (
    <div class="card stack">
      <h2>Orders from your website</h2>
      {inbox.length === 0 ? (
        <p class="muted">None yet. Click the link in a customer's e-mail, paste it here, or open the order file.</p>
      ) : (
        <ul class="website-inbox">
          {inbox.toReversed().map(({ id, order, answer }) => (
            <li key={id}>
              <button type="button" onClick={() => onShow(id)}>
                <strong>{order.customer.name}</strong>
                <span class="muted small">
                  {id}, {dayText(order.date)}
                </span>
              </button>
              <span class={`badge ${answer ? (answer.accepted ? "good" : "") : "warning"}`}>
                {answer ? (answer.accepted ? "Accepted" : "Declined") : "Waiting"}
              </span>
              <IconButton icon="delete" label={`Remove order ${id} from this list`} onClick={() => remove(id)} />
            </li>
          ))}
        </ul>
      )}
      <Field label="Paste an order link, or the e-mail that holds it">
        <textarea rows={2} value={pasted} onInput={(event) => setPasted(event.currentTarget.value)} />
      </Field>
      <div class="row">
        <Button disabled={!pasted.trim()} onClick={() => onText(pasted)}>
          Open pasted order
        </Button>
        <Button icon="upload" onClick={() => pickFile(".json,application/json", read)}>
          Open order file
        </Button>
      </div>
    </div>
  );
}
