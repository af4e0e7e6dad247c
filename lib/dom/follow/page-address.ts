// A fragment that starts with "/" or "!" is a single-page site's route; any other is a place in the page.
const path = () => location.pathname + (/^#[!/]/.test(location.hash) ? location.hash : '');
const detail = () => location.search + document.title;

/** The function returned tells what has changed since: the path, or only a detail (the query or the title). */
export function notePageAddress(): () => 'path' | 'detail' | undefined {
  const first = { path: path(), detail: detail() };
  return () => (path() !== first.path ? 'path' : detail() !== first.detail ? 'detail' : undefined);
}
