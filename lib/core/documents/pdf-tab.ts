/**
 * Whether a tab that lets no script in is likely to show a PDF. Firefox's viewer is such a tab, and ends its title with
 * the file's name.
 */
export function looksLikePdf({ url = '', title = '' }: { url?: string; title?: string }): boolean {
  const address = URL.parse(url);
  if (!address || !/^(https?|file|blob):$/.test(address.protocol)) return false;
  return /\.pdf$|\/pdf(\/|$)/i.test(address.pathname) || /\.pdf$/i.test(title);
}
