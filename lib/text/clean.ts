import { dropCitations } from './citations';
import { replaceMapped, type MappedText } from './mapped-text';
import type { Span } from './span';

// Soft hyphens, zero-width breaks, direction marks and icon fonts' private characters. ZWJ and ZWNJ carry meaning.
const INVISIBLE = /(?:\u00ad\n|[\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff\ufffc\ue000-\uf8ff])+/g;
// eslint-disable-next-line no-control-regex -- some engines take control characters as commands
const CONTROLS = /[\0-\x08\x0e-\x1f\x7f-\x9f]+/g;
const LINE_ENDS = /\r\n?|[\v\u2028]/g;
const PARAGRAPH_ENDS = /[\f\u2029]/g;
const WHITESPACE = /\s{2,}|[^\S ]/g;
const LIGATURES = /[\ufb00-\ufb06]/g;

// The menu turns a PDF's line breaks into spaces. "pre- and post-war" is no broken word.
const CONJUNCTIONS = 'and|or|to|und|oder|bis|bzw|sowie|en|of|och|eller|og|et|ou|ja|tai|és|vagy|и|или';
const LOWER = 'a-zß-öø-ɏα-ωά-ώа-џ';
const BROKEN_WORD = new RegExp(
  `(?<=[${LOWER}A-ZА-Я][${LOWER}])[-‐][ \\n](?=[${LOWER}])(?!(?:${CONJUNCTIONS})[ .\\n])`,
  'g',
);
const WRAP_IN_CJK = /(?<=[\u3001-\u30ff\u3400-\u9fff\uff01-\uff60])\n(?=[\u3001-\u30ff\u3400-\u9fff])/g;

const ADDRESS =
  /\b(?:(?:https?|ftp):\/\/|www\.)[^\s<>"“”«»\u3000-\u30ff\uff01-\uff60]*[^\s<>"“”«»\u3000-\u30ff\uff01-\uff60.,;:!?)\]'’]/gi;
const LONGEST_SPOKEN_ADDRESS = 25;
const RULES = /([-=_*~#─-╿])\1{3,}/g;

function sayAddress({ 0: address }: RegExpExecArray): string {
  const bare = address
    .replace(/^\w+:\/\/(?:[^/@]*@)?/, '')
    .replace(/^www\./i, '')
    .replace(/\/$/, '');
  const isShort = bare.length <= LONGEST_SPOKEN_ADDRESS && !/[?#%\d]/.test(bare);
  return isShort ? bare : bare.replace(/[/?#:].*/, '');
}

function collapse({ 0: space }: RegExpExecArray): string {
  const lineBreaks = space.split('\n').length - 1;
  return lineBreaks > 1 ? '\n\n' : lineBreaks ? '\n' : ' ';
}

/** Leaves what a person would read aloud, whatever the language. Paragraphs stay apart by "\n\n". */
export function cleanForSpeech(source: MappedText, code: readonly Span[] = []): MappedText {
  let text = replaceMapped(source, LINE_ENDS, '\n');
  text = replaceMapped(text, PARAGRAPH_ENDS, '\n\n');
  text = replaceMapped(text, INVISIBLE, '');
  text = replaceMapped(text, CONTROLS, ' ');
  text = replaceMapped(text, RULES, ' ');
  text = replaceMapped(text, LIGATURES, ([ligature]) => ligature.normalize('NFKC'));
  text = replaceMapped(text, ADDRESS, sayAddress);
  text = dropCitations(text, code);
  text = replaceMapped(text, WHITESPACE, collapse);
  text = replaceMapped(text, BROKEN_WORD, '');
  text = replaceMapped(text, WRAP_IN_CJK, '');
  return replaceMapped(text, /(?<!\n)\n(?!\n)/g, ' ');
}

/** More than spaces and punctuation. The first test spares most text the cost of compiling the second. */
export const isSpeakable = (text: string): boolean =>
  /[a-z\d]/i.test(text) || /[\p{L}\p{N}\p{Sc}\p{Extended_Pictographic}]/u.test(text);
