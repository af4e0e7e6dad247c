import { sessionValue } from '@/lib/storage/session';
import type { Notice } from './notice';

export interface PostedNotice extends Notice {
  tabId?: number;
  time: number;
  /** No page could show it, so it waits behind the toolbar icon's badge for the popup. */
  isUnseen: boolean;
}

export const latestNotice = sessionValue<PostedNotice>('notice');
