import type { PatternTable } from "../../job/pattern-table.ts";
import { sizeName } from "./tsv.ts";

const TERMS_PER_LINE = 8;

/** Ids appear only in comments, as quoted ASCII on one line. */
function quoted(text: string): string {
  return JSON.stringify(text.slice(0, 80)).replace(/[^ -~]/g, "?");
}

function wrapped(terms: string[], joint: string): string {
  return terms
    .map((term, index) => (index === 0 ? "" : `${index % TERMS_PER_LINE ? " " : "\n   "}${joint}`) + term)
    .join("");
}

interface Yield {
  count: number;
  variable: string;
}

/**
 * The demand, and what follows from it for whole numbers: 85 pieces, at most two a sheet, take 43 sheets.
 * The second row changes no solution, but without it a plain branch and bound can take hours to finish its proof.
 */
function demandRows(name: string, yields: Yield[], demand: number): string[] {
  const sum = (weigh: (count: number) => number): string =>
    wrapped(
      yields.map(({ count, variable }) => `${weigh(count)} ${variable}`),
      "+ ",
    );
  const most = yields.reduce((largest, { count }) => Math.max(largest, count), 0);
  const rows = [` size_${name}: ${sum((count) => count)} = ${demand}`];
  if (demand % most !== 0) rows.push(` whole_${name}: ${sum(() => 1)} >= ${Math.ceil(demand / most)}`);
  return rows;
}

/** The integer program over the patterns in CPLEX LP format: least waste, each demand met exactly. */
export function patternsToLp(tables: PatternTable[]): string {
  const notes = ["p_M_S_N: how often to cut pattern N of stock S of material M"];
  const objective: string[] = [];
  const constraints: string[] = [];
  const variables: string[] = [];
  for (const [index, table] of tables.entries()) {
    const material = index + 1;
    notes.push(`material ${material}: ${quoted(table.material)}`);
    const yields = table.sizes.map((): Yield[] => []);
    for (const [row, { id, quantity, sizes, patterns }] of table.stock.entries()) {
      notes.push(`  stock ${row + 1}: ${quoted(id)}`);
      const names = patterns.map(({ counts, waste }, number) => {
        const name = `p_${material}_${row + 1}_${number + 1}`;
        variables.push(name);
        objective.push(`${waste} ${name}`);
        for (const [place, size] of sizes.entries())
          if (counts[place]) yields[size]?.push({ count: counts[place], variable: name });
        return name;
      });
      if (quantity !== undefined && names.length > 0) {
        constraints.push(` stock_${material}_${row + 1}: ${wrapped(names, "+ ")} <= ${quantity}`);
      }
    }
    for (const [number, size] of table.sizes.entries()) {
      const terms = yields[number] ?? [];
      notes.push(`  size ${number + 1}: ${sizeName(size)}${terms.length > 0 ? "" : " fits no stock and is left out"}`);
      if (terms.length > 0) constraints.push(...demandRows(`${material}_${number + 1}`, terms, size.demand));
    }
  }
  // The format has no way to write an empty program.
  if (variables.length === 0) {
    variables.push("nothing");
    objective.push("0 nothing");
    constraints.push(" nothing_to_cut: nothing = 0");
  }
  return [
    notes.map((note) => `\\ ${note}`).join("\n"),
    `Minimize\n waste: ${wrapped(objective, "+ ")}`,
    `Subject To\n${constraints.join("\n")}`,
    `General\n ${wrapped(variables, "")}`,
    "End\n",
  ].join("\n");
}
