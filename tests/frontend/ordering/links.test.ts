import { expect, test } from "vitest";
import { webAddress } from "../../../frontend/ordering/fields.ts";
import { linkTo, readDocument } from "../../../frontend/ordering/links.ts";
import { mailTo } from "../../../frontend/ordering/mail.ts";
import { parseOrder } from "../../../frontend/ordering/order.ts";
import { anOrder } from "./shop.ts";

const order = anOrder({ customer: { name: "Ωμέγα <b>&", email: "a@example.com", phone: "", note: "a\nb" } });
const link = linkTo("https://example.com/plan/?a=1#old", order);

test("a link holds the whole order, in its fragment only", async () => {
  expect(link).toMatch(/^https:\/\/example\.com\/plan\/\?a=1#sawplan-order=[\w.-]+$/);
  expect(parseOrder(await readDocument("order", link))).toEqual(order);
});

test("a link is found in an e-mail that wrapped and quoted it", async () => {
  const mail = `> Please see\r\n> ${link.replace(/.{60}/g, "$&\r\n> ")}\r\n> Thank you`;
  expect(await readDocument("order", mail)).toEqual(order);
});

test("a link that lost its end is refused, wherever it was cut", async () => {
  for (let end = link.indexOf("order=") + 6; end < link.length - 2; end++) {
    await expect(readDocument("order", link.slice(0, end))).rejects.toThrow(/damaged or was cut short/);
  }
});

test("a short link that unpacks to too much is refused", async () => {
  const large = linkTo("", { ...order, page: " ".repeat(2_000_000) });
  expect(large.length).toBeLessThan(5000);
  await expect(readDocument("order", large)).rejects.toThrow(/limit of 500 kB/);
});

test.each([
  [{ products: [{ product: "chair", name: "", quantity: -1 }] }, /products\[0\]\.quantity/],
  [{ products: [{ product: "chair", name: "", quantity: 1e9 }] }, /above the limit/],
  [{ products: [{ product: "chair", name: "", quantity: 1, price: 1 }] }, /unknown field/],
  [{ products: [] }, /nothing in it/],
  [{ date: "2030-02-30" }, /date/],
  [{ reference: "../x" }, /reference/],
  [{ version: 2 }, /newer Sawplan/],
  [{ format: "sawplan-confirmation" }, /not a Sawplan order/],
])("an order with %j is refused", (change, message) => {
  expect(() => parseOrder({ ...order, ...change })).toThrow(message);
});

test("an e-mail takes the first body that fits, and its recipient cannot add headers", () => {
  expect(mailTo("a@example.com?bcc=b", "S", ["x".repeat(3000), "a\nb"])).toBe(
    "mailto:a@example.com%3Fbcc%3Db?subject=S&body=a%0D%0Ab",
  );
  expect(mailTo("a@example.com", "S", ["x".repeat(3000)])).toBeUndefined();
});

test("only web addresses become links", () => {
  const addresses = ["javascript:void(0)", "file:///a", "", "b"].map((text) =>
    webAddress(text, "https://example.com/a/"),
  );
  expect(addresses).toEqual([undefined, undefined, undefined, "https://example.com/a/b"]);
});
