/** What is used of PDFKit's embedded font, which has no public interface. */
interface EmbeddedFont {
  id: string;
  font: { hasGlyphForCodePoint(codePoint: number): boolean };
  ref(): unknown;
  encode(text: string): [glyphs: string[], positions: { advanceWidth: number }[]];
}

function bytesOf(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/**
 * Sets text a glyph for a character. These scripts need no shaping, which took most of the time of a long plan,
 * and without ligatures a reader finds and copies a name just as it was typed.
 */
export class PdfFont {
  private readonly embedded: EmbeddedFont;
  private readonly glyphs = new Map<string, { code: string; width: number }>();

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    dataUrl: string,
  ) {
    this.embedded = (pdf.font(bytesOf(dataUrl)) as unknown as { _font: EmbeddedFont })._font;
  }

  has(character: string): boolean {
    return this.embedded.font.hasGlyphForCodePoint(character.codePointAt(0) ?? 0);
  }

  /** At font size 1. */
  width(text: string): number {
    let width = 0;
    for (const character of text) width += this.glyph(character).width;
    return width;
  }

  /** The operators that show the text on the current page. */
  show(text: string, size: string): string {
    const { embedded } = this;
    this.pdf.page.fonts[embedded.id] ??= embedded.ref();
    let codes = "";
    for (const character of text) codes += this.glyph(character).code;
    return `/${embedded.id} ${size} Tf <${codes}> Tj`;
  }

  private glyph(character: string): { code: string; width: number } {
    let glyph = this.glyphs.get(character);
    if (!glyph) {
      const [codes, positions] = this.embedded.encode(character);
      glyph = { code: codes.join(""), width: positions.reduce((sum, each) => sum + each.advanceWidth / 1000, 0) };
      this.glyphs.set(character, glyph);
    }
    return glyph;
  }
}
