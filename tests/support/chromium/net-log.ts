import { readFileSync } from 'node:fs';

interface NetLog {
  events: { params?: { url?: string; initiator?: string } }[];
}

/** The web requests that an extension or a page began, from a `--log-net-log` file. Chromium's own have no initiator. */
export const requestsIn = (netLog: string): string[] =>
  (JSON.parse(readFileSync(netLog, 'utf8')) as NetLog).events.flatMap(({ params: { url = '', initiator } = {} }) =>
    /^(http|ws)/.test(url) && initiator?.includes('://') ? [url] : [],
  );
