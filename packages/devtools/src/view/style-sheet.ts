/** Adds CSS, in a way that a strict Content-Security-Policy allows. Returns its remover. */
export function addStyles(root: Document | ShadowRoot, css: string): () => void {
  // A simulated DOM, as in an app's unit tests, has no such sheets and draws nothing.
  if (!root.adoptedStyleSheets) return () => {};
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () =>
    void (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}
