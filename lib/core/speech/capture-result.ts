import type { SourceText } from './source-text';

/** What the capture scripts answer. */
export type CaptureResult =
  | {
      /** `main-text`: nothing is selected, and this is the page's main text. */
      kind: 'selection' | 'main-text';
      captureId: string;
      source: SourceText;
      /** Equal for two captures of the very same selection. */
      selectionKey: string;
      hasFocus: boolean;
    }
  /** Nothing is selected, and the page does not mark its main text. */
  | { kind: 'none'; pageLang?: string }
  | { kind: 'foreign-frame'; url: string }
  | { kind: 'password' | 'pdf' | 'too-long' };
