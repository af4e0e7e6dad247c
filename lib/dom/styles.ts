/** Styles a document or shadow root in a way that the page's CSP cannot block. Returns the way to undo it. */
export function addStyles(root: Document | ShadowRoot, css: string): () => void {
  const document = root.ownerDocument ?? root;
  if (import.meta.env.FIREFOX) {
    // Firefox's content scripts cannot adopt sheets, but their style elements are exempt from the page's CSP.
    const style = document.createElement('style');
    style.textContent = css;
    (root === document ? document.documentElement : root).append(style);
    return () => style.remove();
  }
  const sheet = new (document.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets.push(sheet);
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet));
}
