import type { PageFacts } from './excerpt';
import type { Block } from './quote';

/** What a page answers when it is asked for its selection. */
export interface CapturedQuote {
  found: 'passages' | 'field' | 'password' | 'foreign-frame' | 'pdf' | 'none' | 'too-long';
  facts: PageFacts;
  quote: Block[];
  directive?: string;
  /** Of the frame that holds the focus, if that is another site's. */
  frameUrl?: string;
}
