/** Adopts the CSS in the document or shadow root that holds `root`, which a strict CSP allows. Returns the undoing. */
export function adoptStyles(root: HTMLElement | ShadowRoot, css: string[]): () => void {
  const holder = root.getRootNode();
  const owner = holder instanceof ShadowRoot ? holder : root.ownerDocument;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css.join("\n"));
  owner.adoptedStyleSheets = [...owner.adoptedStyleSheets, sheet];
  return () => {
    owner.adoptedStyleSheets = owner.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
