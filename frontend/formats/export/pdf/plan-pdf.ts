import { drawLayout, scaleToFit } from "../../drawing/draw-layout.ts";
import type { PlanModel } from "../../drawing/plan-model.ts";
import { type Block, type Paper, PRINTED_DIAGRAM, reportSections } from "../../drawing/report.ts";
import type { Written } from "../written.ts";
import { PdfDocument } from "./document.ts";
import { pacer } from "./pacer.ts";

const HEADING_HEIGHT = 28;

/** The summary, then a page for each layout. */
export async function planPdf(model: PlanModel, paper: Paper): Promise<Written> {
  const pdf = new PdfDocument({ paper, title: model.title });
  const pace = pacer();
  let page = 0;
  for (const blocks of reportSections(model)) {
    if (page > 0) pdf.newPage(`Layout ${page}`);
    page++;
    blocks.forEach((block, index) => {
      if (block.kind === "table") pdf.table(block.table, block.narrow);
      else if (block.kind !== "diagram") pdf[block.kind](block.text);
      else {
        const { fontSize, lowest, tallest } = PRINTED_DIAGRAM;
        // The diagram gives way to its tables if that keeps them on its page.
        const spare = pdf.roomLeft - heightOf(pdf, blocks.slice(index + 1)) - 10;
        const height = spare >= lowest ? Math.min(spare, tallest) : tallest;
        const scale = scaleToFit(block.layout, pdf.width, height, fontSize);
        pdf.drawing(drawLayout(block.layout, { scale, fontSize, measure: pdf.canvas.measure }));
      }
    });
    await pace();
  }
  return pdf.finish();
}

function heightOf(pdf: PdfDocument, blocks: Block[]): number {
  const each = (block: Block): number =>
    block.kind === "table" ? pdf.tableHeight(block.table, block.narrow) : HEADING_HEIGHT;
  return blocks.reduce((sum, block) => sum + each(block), 0);
}
