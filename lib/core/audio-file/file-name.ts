import { tidyTitle } from './title-tag';

/** File systems allow 255 bytes, and a letter may take four. */
const LONGEST_NAME = 60;

/** A name that every system accepts. */
export function audioFileName(title: string): string {
  const plain = tidyTitle(title.replace(/[\\/:*?"<>|]|\p{Bidi_Control}/gu, ' '));
  const name = [...plain]
    .slice(0, LONGEST_NAME)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '');
  return `${name || 'Quoth'}.mp3`;
}
