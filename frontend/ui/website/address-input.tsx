import type { JSX } from "preact";
import { type AddressField, addressProblem, changeWebsite, websiteOf } from "../../shop/shop-catalogue.ts";
import { useApp } from "../app.ts";
import { Field } from "../kit/field.tsx";

const WORDS: Record<AddressField, [label: string, hint: string]> = {
  email: ["E-mail for orders", "Customers send their orders here."],
  orderPage: ["Address of your order page", "Confirmation links open there."],
  plannerPage: ["Address of this planner", "Order links open there."],
  postTo: ["Post orders to", "If your website has an address that takes orders as JSON."],
};

export function AddressInput({ field, placeholder }: { field: AddressField; placeholder?: string }): JSX.Element {
  const app = useApp();
  const website = websiteOf(app.shop.value);
  const [label, hint] = WORDS[field];
  const problem = addressProblem(website, field);
  const type = (text: string): void =>
    app.edit("the website's settings", (shop) => changeWebsite(shop, { [field]: text }), `website/${field}`);
  return (
    <Field label={label} hint={hint} error={problem}>
      <input
        inputMode={field === "email" ? "email" : "url"}
        maxLength={field === "email" ? 200 : 1000}
        placeholder={placeholder}
        value={website[field]}
        aria-invalid={problem !== undefined}
        onInput={(event) => type(event.currentTarget.value)}
      />
    </Field>
  );
}
