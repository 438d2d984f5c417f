import { type Order, orderFileName } from "../../ordering/order.ts";
import { saveFile } from "../kit/files.ts";

export function saveOrder(order: Order): void {
  saveFile(JSON.stringify(order, null, 2), orderFileName(order), "application/json");
}
