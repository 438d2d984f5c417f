import { expect, test } from "vitest";
import { lengthOf, ticksOf } from "../../../frontend/shop/cells.ts";
import { newBatch } from "../../../frontend/shop/jobs.ts";
import { markCut, undoCut } from "../../../frontend/shop/mark-cut.ts";
import { addPurchases, newStockUsed, planAlone, planPurchases } from "../../../frontend/shop/side-plans.ts";
import { standingOf, statusesOf } from "../../../frontend/shop/standing.ts";
import { planJob } from "../support/engine.ts";
import { changed, jobOf, planned, shelves, shopWith } from "./support.ts";

const rack = (shop) =>
  shop.materials[0].stock.map(
    ({ length, width, quantity }) => `${quantity} of ${lengthOf(length, "mm")} x ${lengthOf(width, "mm")}`,
  );

test("marking as cut moves the stock once, and undoing puts it back", async () => {
  const before = await planned(shopWith(shelves(4)));
  const cut = markCut(before, "job0");
  expect(rack(cut)).toEqual(["3 of 1000 x 1000", "2 of 1000 x 200"]);
  expect(() => markCut(cut, "job0")).toThrow("already marked as cut");
  expect(undoCut(cut, "job0")).toEqual(before);
});

test("a cut whose offcut has been used is undone only after the job that used it", async () => {
  const start = shopWith(shelves(1), shelves(1));
  const both = markCut(await planned(markCut(await planned(start), "job0"), "job1"), "job1");
  expect(rack(both)).toEqual(["4 of 1000 x 1000", "1 of 1000 x 200"]);
  expect(() => undoCut(both, "job0")).toThrow("has been used");
  expect(undoCut(undoCut(both, "job1"), "job0").materials).toEqual(start.materials);
});

test("a plan is stale only when it no longer cuts what the job asks for", async () => {
  const shop = await planned(shopWith(shelves(4)));
  const after = (change) => {
    const next = changed(shop, change);
    return standingOf(next, jobOf(next), next.plans[0]).freshness;
  };
  expect(after(({ jobs }) => (jobs[0].parts[0].name = "Board"))).toBe("fresh");
  expect(after(({ jobs }) => (jobs[0].parts[0].quantity = 5))).toBe("stale");
  expect(after(({ materials }) => (materials[0].kerf = ticksOf(3, "mm")))).toBe("stale");
  expect(after(({ materials }) => (materials[0].stock[0].quantity = 4))).toBe("restocked");
});

test("a plan is not cut from stock that has gone or changed", async () => {
  const shop = await planned(shopWith(shelves(4)));
  for (const change of [{ quantity: 1 }, { width: ticksOf(700, "mm") }, { trim: ticksOf(10, "mm") }]) {
    const next = changed(shop, ({ materials }) => Object.assign(materials[0].stock[0], change));
    expect(() => markCut(next, "job0")).toThrow("no longer holds 2 sheets");
  }
});

test.each([0, 1])("with %d on hand, the list to buy makes the plan whole", async (onHand) => {
  const shop = await planned(shopWith(shelves(7, onHand)));
  expect(() => markCut(shop, "job0")).toThrow("not in this plan");
  const toBuy = await planPurchases(shop.plans[0].job, shop.plans[0].plan, planJob);
  expect(toBuy).toEqual([{ material: "ply", stock: "full", count: 4 - onHand }]);
  const stocked = await planned({ ...addPurchases(shop, toBuy), plans: [] });
  expect(stocked.plans[0].plan.materials[0].status).toBe("optimal");
});

test("a batch saves a sheet, and is cut with its orders", async () => {
  const orders = shopWith(shelves(1, 5, "A"), shelves(1, 5, "B"));
  const shop = await planned(
    { ...orders, jobs: [...orders.jobs, { ...newBatch(orders, orders.jobs), id: "batch" }] },
    "batch",
  );
  const { job, plan } = shop.plans[0];
  expect([newStockUsed(job, plan)[0].pieces, (await planAlone(job, planJob))[0].pieces]).toEqual([1, 2]);
  const statuses = (one) => [...statusesOf(one).values()].map(({ status }) => status).join();
  const cut = markCut(shop, "batch");
  expect([statuses(shop), statuses(cut), statuses(undoCut(cut, "batch"))]).toEqual([
    "planned,planned,planned",
    "cut,cut,cut",
    "planned,planned,planned",
  ]);
  expect(() => markCut(cut, "job0")).toThrow("already marked as cut");
});
