import type { JSX } from "preact";
import { isImperial } from "../../job/units.ts";
import { rateUnit } from "../../ordering/pricing.ts";
import type { Website } from "../../ordering/website.ts";
import { findRow, nameOr, withoutRow, withRow } from "../../shop/rows.ts";
import { changeWebsite, readPrice, websiteOf } from "../../shop/shop-catalogue.ts";
import { useApp } from "../app.ts";

type Offers = Website["cutToSize"];

export function CutToSizeOffers(): JSX.Element | null {
  const app = useApp();
  const { materials, settings } = app.shop.value;
  if (materials.length === 0) return null;
  const change = (to: (offers: Offers) => Offers, typing?: string): void =>
    app.edit(
      "the cut-to-size offer",
      (shop) => changeWebsite(shop, { cutToSize: to(websiteOf(shop).cutToSize) }),
      typing,
    );
  return (
    <fieldset class="website-offers" aria-label="Cut to size">
      <h3>Cut to size</h3>
      <p class="muted small">Tick the materials that customers may order in their own sizes.</p>
      {materials.map((material) => {
        const { id } = material;
        const name = nameOr(material, "material");
        const offer = findRow(websiteOf(app.shop.value).cutToSize, id);
        const problem = offer && readPrice(offer.price).problem;
        const per = isImperial(settings.unit) ? "ft" : "m";
        const toggle = (): void =>
          change((offers) => (offer ? withoutRow(offers, id) : withRow(offers, { id, price: "", per })));
        return (
          <div key={id} class="row">
            <label class="check">
              <input type="checkbox" checked={offer !== undefined} onChange={toggle} />
              {name}
            </label>
            {offer && (
              <span class="row">
                <input
                  aria-label={`Selling price of ${name}`}
                  aria-invalid={problem !== undefined}
                  inputMode="decimal"
                  placeholder="On request"
                  value={offer.price}
                  onInput={({ currentTarget: { value } }) =>
                    change((offers) => withRow(offers, { ...offer, price: value }), `offer/${id}`)
                  }
                />
                {settings.currency} per {rateUnit(material, offer.per)}
              </span>
            )}
            {problem && <span class="field-error">{problem}</span>}
          </div>
        );
      })}
    </fieldset>
  );
}
