import regular from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import bold from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import PDFKit from "pdfkit";
import { INK } from "../../drawing/colours.ts";
import type { Paper } from "../../drawing/report.ts";
import { BASELINE_DROP, type Measure, type Shape, type Stroke } from "../../drawing/scene.ts";
import { plainText } from "../../drawing/wording.ts";
import type { Written } from "../written.ts";

/** In points. */
const PAGE_SIZES: Record<Paper, [number, number]> = { a4: [595.28, 841.89], letter: [612, 792] };
const LISTED_MISSING = 12;
/** Without ligatures and kerning a reader finds and copies the text just as it was typed. */
const FEATURES = { liga: false, kern: false } as unknown as [];

export interface TextStyle {
  size: number;
  bold?: boolean;
  colour?: string;
  align?: "right" | "centre";
}

interface Face {
  unitsPerEm: number;
  hasGlyphForCodePoint(codePoint: number): boolean;
  glyphForCodePoint(codePoint: number): { advanceWidth: number };
}

function fontBytes(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** PDF pages with the embedded font: the only code that knows the PDF library. */
export class PdfCanvas {
  readonly width: number;
  readonly height: number;
  private readonly pdf: PDFKit.PDFDocument;
  private readonly faces: { regular: Face; bold: Face };
  private readonly missing = new Set<string>();
  private readonly bytes: Promise<Uint8Array>;

  constructor(paper: Paper, title: string) {
    [this.width, this.height] = PAGE_SIZES[paper];
    const info = { Title: plainText(title), Creator: "Sawplan" };
    this.pdf = new PDFKit({
      size: PAGE_SIZES[paper],
      margin: 0,
      font: "",
      autoFirstPage: false,
      bufferPages: true,
      info,
    });
    const load = (name: string, dataUrl: string): Face => {
      this.pdf.registerFont(name, fontBytes(dataUrl)).font(name);
      // PDFKit has no public way to ask which characters a font holds.
      return (this.pdf as unknown as { _font: { font: Face } })._font.font;
    };
    this.faces = { regular: load("regular", regular), bold: load("bold", bold) };
    this.bytes = new Promise((resolve, reject) => {
      const chunks: BlobPart[] = [];
      this.pdf.on("data", (chunk: BlobPart) => chunks.push(chunk));
      this.pdf.on("error", reject);
      this.pdf.on("end", () => resolve(new Blob(chunks).arrayBuffer().then((buffer) => new Uint8Array(buffer))));
    });
  }

  get pageCount(): number {
    return this.pdf.bufferedPageRange().count;
  }

  addPage(): void {
    this.pdf.addPage();
  }

  turnTo(page: number): void {
    this.pdf.switchToPage(page);
  }

  readonly measure: Measure = (text, isBold) => {
    const face = isBold ? this.faces.bold : this.faces.regular;
    let width = 0;
    for (const character of this.printable(text))
      width += face.glyphForCodePoint(character.codePointAt(0) ?? 0).advanceWidth;
    return width / face.unitsPerEm;
  };

  /** One line, with `y` at its middle. */
  text(text: string, x: number, y: number, style: TextStyle): void {
    if (!text) return;
    const shift = style.align ? this.measure(text, style.bold) * style.size * (style.align === "right" ? 1 : 0.5) : 0;
    this.pdf
      .font(style.bold ? "bold" : "regular", style.size)
      .fillColor(style.colour ?? INK)
      .text(this.printable(text), x - shift, y + style.size * BASELINE_DROP, {
        lineBreak: false,
        baseline: "alphabetic",
        features: FEATURES,
      });
  }

  draw(shapes: Shape[], left = 0, top = 0): void {
    const { pdf } = this;
    pdf.save().translate(left, top);
    for (const shape of shapes) {
      pdf.save();
      if (shape.kind === "text") {
        if (shape.turned) pdf.rotate(-90, { origin: [shape.x, shape.y] });
        this.text(shape.text, shape.x, shape.y, { ...shape, align: "centre" });
      } else if (shape.kind === "lines") {
        this.useStroke(shape.stroke);
        for (const [x1, y1, x2, y2] of shape.segments) pdf.moveTo(x1, y1).lineTo(x2, y2);
        pdf.stroke();
      } else {
        if (shape.stroke) this.useStroke(shape.stroke);
        if (shape.fill) pdf.fillColor(shape.fill);
        pdf.rect(shape.x, shape.y, shape.width, shape.height);
        if (shape.fill && shape.stroke) pdf.fillAndStroke();
        else if (shape.fill) pdf.fill();
        else pdf.stroke();
      }
      pdf.restore();
    }
    pdf.restore();
  }

  async finish(): Promise<Written> {
    this.pdf.end();
    const listed = [...this.missing].slice(0, LISTED_MISSING).join(" ");
    const more = this.missing.size > LISTED_MISSING ? ` and ${this.missing.size - LISTED_MISSING} more` : "";
    const warning = `The PDF's font lacks ${listed}${more}, printed as "?". The page's Print button prints any script.`;
    return { bytes: await this.bytes, warnings: this.missing.size > 0 ? [warning] : [] };
  }

  private useStroke({ colour, weight, dash }: Stroke): void {
    this.pdf.strokeColor(colour).lineWidth(weight);
    if (dash) this.pdf.dash(dash, { space: dash });
  }

  private printable(text: string): string {
    if (/^[ -~]*$/.test(text)) return text;
    return plainText(text.normalize("NFC")).replace(/[^ -~]/gu, (character) => {
      if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return "";
      if (this.faces.regular.hasGlyphForCodePoint(character.codePointAt(0) ?? 0)) return character;
      if (/\s/.test(character)) return " ";
      this.missing.add(character);
      return "?";
    });
  }
}

/** Long files are written in slices, so that the page keeps answering. */
export function pacer(): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < 50) return;
    await new Promise((resolve) => setTimeout(resolve));
    last = performance.now();
  };
}
