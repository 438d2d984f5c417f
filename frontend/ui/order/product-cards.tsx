import type { JSX } from "preact";
import { nameOf, priceText } from "../../formats/drawing/wording.ts";
import type { Catalogue } from "../../ordering/catalogue.ts";
import { type Draft, QUANTITY_PROBLEM, readQuantity } from "../../ordering/draft.ts";
import { ORDER_LIMITS } from "../../ordering/fields.ts";
import { IconButton } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";

interface ProductCardsProps {
  catalogue: Catalogue;
  lines: Draft["products"];
  onChange(lines: Draft["products"]): void;
}

export function ProductCards({ catalogue, lines, onChange }: ProductCardsProps): JSX.Element | null {
  const { products = [], currency } = catalogue.job;
  if (products.length === 0) return catalogue.cutToSize.length > 0 ? null : <p>There is nothing to order yet.</p>;
  const pictures = new Map(catalogue.pictures.map(({ product, picture }) => [product, picture]));
  const typed = new Map(lines.map(({ product, quantity }) => [product, quantity]));
  const set = (id: string, text: string): void =>
    onChange([...new Map(typed).set(id, text)].map(([product, quantity]) => ({ product, quantity })));
  return (
    <div class="stack">
      <h2 tabIndex={-1}>Products</h2>
      <ul class="order-products">
        {products.map((product) => {
          const name = nameOf(product);
          const picture = pictures.get(product.id);
          const quantity = readQuantity(typed.get(product.id) ?? "");
          const step = (by: number) => () =>
            set(product.id, String(Math.min(ORDER_LIMITS.quantity, Math.max(0, (quantity ?? 0) + by)) || ""));
          return (
            <li key={product.id} class={quantity ? "order-product chosen" : "order-product"}>
              {pictures.size > 0 && (
                <div class="order-picture">{picture ? <img src={picture} alt="" /> : <Icon name="products" />}</div>
              )}
              <div class="order-product-text">
                <h3>{name}</h3>
                <p class="muted">
                  {product.price === undefined ? "Price on request" : priceText(product.price, currency)}
                </p>
                <div class="order-stepper">
                  <IconButton look="" icon="minus" label={`One less: ${name}`} onClick={step(-1)} />
                  <input
                    aria-label={`Quantity of ${name}`}
                    aria-invalid={quantity === undefined}
                    inputMode="numeric"
                    placeholder="0"
                    maxLength={20}
                    value={typed.get(product.id) ?? ""}
                    onInput={(event) => set(product.id, event.currentTarget.value)}
                  />
                  <IconButton look="" icon="plus" label={`One more: ${name}`} onClick={step(1)} />
                </div>
                {quantity === undefined && <p class="field-error">{QUANTITY_PROBLEM}</p>}
              </div>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
