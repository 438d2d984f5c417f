import { expect, test } from "vitest";
import { exampleCatalogue } from "../../../frontend/app/example-catalogue.ts";
import { parseCatalogue } from "../../../frontend/ordering/catalogue.ts";
import { answerOrder } from "../../../frontend/shop/inbox.ts";
import { shopCatalogue } from "../../../frontend/shop/shop-catalogue.ts";
import { anOrder, exampleShop } from "./shop.ts";

test("a published catalogue holds no costs, stock levels, offcuts or customers", () => {
  const shop = answerOrder(exampleShop(), anOrder(), { accepted: true, message: "", materials: [] });
  const sheet = shop.materials[0].stock[0];
  shop.materials[0].stock = [
    { ...sheet, id: "SECRET-id", name: "SECRET supplier", quantity: 7771, price: 7772 },
    { ...sheet, id: "again", quantity: 3 },
    { ...sheet, id: "rest", length: 777 * 40_000, quantity: 1, offcut: true },
  ];
  shop.materials.push({ ...shop.materials[0], id: "private", name: "SECRET walnut" });
  shop.products[0].parts[0].order = "SECRET customer";

  const text = JSON.stringify(shopCatalogue(shop));
  expect(text).not.toMatch(/SECRET|777|Customer A|a@example|ABCDE/);
  const { job } = parseCatalogue(JSON.parse(text));
  expect(job.materials[0].stock).toEqual([{ id: "size-1", length: 2440, width: 1220 }]);
  expect(job.products?.map(({ price }) => price)).toEqual([189, 320, 74.5, 265, 210, 98]);
});

test("a shop filled from a catalogue publishes that catalogue", () => {
  const original = exampleCatalogue();
  const again = shopCatalogue(exampleShop(), "office.html");
  expect(again).toEqual({ ...original, job: expect.anything() });
  expect(again.job.products).toEqual(original.job.products);
});

test("a product with a bad cell is left out, with its picture", () => {
  const shop = exampleShop();
  shop.products[0].parts[0].length = "long";
  const { job, pictures } = shopCatalogue(shop);
  expect([job.products?.length, pictures.length]).toEqual([5, 5]);
});

test("a job serves as the catalogue of its products", () => {
  const job = { ...exampleCatalogue().job, order: [{ product: "chair", quantity: 9 }] };
  expect(parseCatalogue(job).job).toEqual(exampleCatalogue().job);
});

test.each([
  [{ version: 2 }, /newer Sawplan/],
  [{ pictures: [{ product: "chair", picture: "https://example.com/a.png" }] }, /pictures\[0\]\.picture/],
  [{ cutToSize: [{ material: "oak", per: "m" }] }, /there is no material "oak"/],
])("a catalogue with %j is refused", (change, message) => {
  expect(() => parseCatalogue({ ...exampleCatalogue(), ...change })).toThrow(message);
});
