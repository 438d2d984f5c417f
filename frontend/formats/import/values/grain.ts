import type { Part } from "../../../job/schema.ts";
import { answerOf, GRAINS, ROTATIONS } from "../words/cell-words.ts";
import { meaningOf } from "../words/fold.ts";
import { type CellProblem, unreadable } from "./cell-problem.ts";

/** Undefined leaves the grain to the material. `upright` says that the part's length is its height. */
export function grainOf(text: string, upright: boolean): Part["grain"] | CellProblem {
  if (text === "") return undefined;
  const grain = meaningOf(text, GRAINS);
  if (grain === "horizontal" || grain === "vertical") return (grain === "vertical") === upright ? "length" : "width";
  const answer = answerOf(text);
  if (grain || answer !== undefined) return grain ?? (answer ? "length" : "none");
  return unreadable(text, "a grain direction: length, width or none");
}

/** The grain that a "can rotate" cell implies. */
export function grainOfRotation(text: string): Part["grain"] | CellProblem {
  const rotation = meaningOf(text, ROTATIONS);
  if (text === "" || rotation === "asMaterial") return undefined;
  const mayTurn = rotation ? rotation === "free" : answerOf(text);
  if (mayTurn === undefined) return unreadable(text, "yes or no");
  return mayTurn ? "none" : "length";
}
