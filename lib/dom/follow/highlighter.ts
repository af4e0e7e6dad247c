import { isShadowRoot } from '@/lib/dom/flat-tree';
import { addStyles } from '@/lib/dom/styles';
import { exemptFromForcedColours } from './forced-colours';

type Root = Document | ShadowRoot;

// Custom highlights paint below the selection.
const CLEAR_SELECTION_CSS = `
  ::selection { background: transparent !important; color: currentcolor !important; text-shadow: none !important; }`;

function selectionMark(document: Document): unknown[] {
  const selection = document.getSelection();
  return [selection?.anchorNode, selection?.anchorOffset, selection?.focusNode, selection?.focusOffset];
}

/** Paints the sentence and the word, leaving the page's DOM and the user's selection as they are. */
export function createHighlighter(document: Document, signal: AbortSignal) {
  const view = document.defaultView as typeof window;
  const highlights = { 'quoth-sentence': new view.Highlight(), 'quoth-word': new view.Highlight() };
  highlights['quoth-word'].priority = 1;
  const styled = new Map<Root, { css?: string; removeColours?: () => void; showSelection?: () => void }>();
  const readSelection = selectionMark(document);
  const forcedColours = view.matchMedia('(forced-colors: active)');
  let undoExemption: (() => void) | undefined;
  let hidesSelection = false;

  function applySelectionStyle(hide: boolean): void {
    hidesSelection = hide;
    for (const [root, styles] of styled) {
      if (hide) styles.showSelection ??= addStyles(root, CLEAR_SELECTION_CSS);
      else styles.showSelection = void styles.showSelection?.();
    }
  }
  // What the user selects next has to be visible.
  const isReadSelection = () => selectionMark(document).every((part, index) => part === readSelection[index]);
  document.addEventListener('selectionchange', () => applySelectionStyle(hidesSelection && isReadSelection()), {
    signal,
  });

  signal.addEventListener('abort', () => {
    for (const name of Object.keys(highlights)) view.CSS?.highlights.delete(name);
    applySelectionStyle(false);
    undoExemption?.();
    for (const styles of styled.values()) styles.removeColours?.();
  });

  return function paint(sentence: readonly Range[], word: readonly Range[], css: string): void {
    if (signal.aborted) return;
    for (const { startContainer } of sentence) {
      const node = startContainer.getRootNode();
      const root = isShadowRoot(node) ? node : document;
      const styles = styled.get(root) ?? {};
      if (styles.css === css) continue;
      styles.removeColours?.();
      styled.set(root, { ...styles, css, removeColours: addStyles(root, css) });
    }
    undoExemption?.();
    undoExemption = forcedColours.matches ? exemptFromForcedColours(sentence) : undefined;
    applySelectionStyle(sentence.length > 0 && isReadSelection());
    for (const [name, highlight] of Object.entries(highlights)) {
      highlight.clear();
      for (const range of name === 'quoth-word' ? word : sentence) highlight.add(range);
      view.CSS.highlights.set(name, highlight);
    }
  };
}
