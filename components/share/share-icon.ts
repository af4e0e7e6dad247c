import { Share, Share2, type IconNode } from 'lucide';

/** An open box with an arrow that curves out to the side. */
const WINDOWS_SHARE: IconNode = [
  ['path', { d: 'M10 5H6a3 3 0 0 0-3 3v10a3 3 0 0 0 3 3h10a3 3 0 0 0 3-3v-1' }],
  ['path', { d: 'M15 3l7 6-7 6v-3.5c-3 0-5 1-7 3.5 .5-5 3-8 7-8.5z' }],
];

/** The share icon that people know on their platform. */
export function shareIcon(userAgent = navigator.userAgent): IconNode {
  if (/Macintosh|iPhone|iPad/.test(userAgent)) return Share;
  return userAgent.includes('Windows') ? WINDOWS_SHARE : Share2;
}
