/** The origin of a web page; other addresses have none that access could be given to. */
export function webOrigin(url: string | undefined): string | undefined {
  const parsed = URL.parse(url ?? '');
  return parsed && /^https?:$/.test(parsed.protocol) ? parsed.origin : undefined;
}

/** The key under which a site's language is stored. */
export const siteOf = (url: string | undefined): string | undefined =>
  webOrigin(url) ? new URL(url!).hostname : undefined;
