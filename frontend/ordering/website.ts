import * as v from "valibot";
import { confirmationSchema } from "./confirmation.ts";
import { orderSchema } from "./order.ts";

/** What the shop keeps about its website. Fields hold what was typed, sound or not. */
export const websiteSchema = v.object({
  email: v.string(),
  orderPage: v.string(),
  plannerPage: v.string(),
  postTo: v.string(),
  /** `per` is kept so that a change of the shop's unit cannot turn a price a square metre into one a square foot. */
  cutToSize: v.array(v.object({ id: v.string(), price: v.string(), per: v.picklist(["m", "ft"]) })),
  /** Orders that came in, under their references. One without an answer is waiting. */
  inbox: v.array(v.object({ id: v.string(), order: orderSchema, answer: v.optional(confirmationSchema) })),
});

export type Website = v.InferOutput<typeof websiteSchema>;
export type InboxEntry = Website["inbox"][number];

export const NO_WEBSITE: Website = {
  email: "",
  orderPage: "",
  plannerPage: "",
  postTo: "",
  cutToSize: [],
  inbox: [],
};
