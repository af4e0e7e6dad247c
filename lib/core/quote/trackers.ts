import { listedTrackers } from './tracker-rules.generated';

/** Trackers that the generated rules lack. Keys are `*`, a domain, or a brand under any ending. */
const MORE_TRACKERS: Record<string, string> = {
  '*':
    'dclid gbraid wbraid gad_source gad_campaignid srsltid _ga _gl msclkid yclid ysclid twclid ttclid igshid igsh ' +
    'mibextid li_fat_id s_kwcid _openstat _branch_match_id _branch_referrer _kx ck_subscriber_id ml_subscriber ml_subscriber_hash ' +
    'irclickid cjevent epik _bhlid',
  'youtube.com': 'si pp source_ve_path',
  'youtu.be': 'si feature',
  'spotify.com': 'si dlsi',
  'linkedin.com': 'rcm refId eid otpToken',
  'substack.com': 'r token triedRedirect isFreemail',
  'amazon.*': 'dib dib_tag sr tag content-id',
  'facebook.com': '__cft__ __tn__',
  'threads.net': 'xmt',
  'threads.com': 'xmt',
  'x.com': 's t ref_src ref_url',
  'twitter.com': 's t',
  'tiktok.com': '_r _t',
  'nytimes.com': 'smid',
  'google.*': 'ei oq sa',
};

/** As in Facebook's `__cft__[0]`. */
const INDEX = /(\[|%5B)\d+(\]|%5D)$/i;

/** `www.amazon.co.uk` gives `*`, `amazon.*`, itself, `amazon.co.uk`, `co.uk` and `uk`. */
function ruleKeys(host: string): string[] {
  const labels = host.split('.');
  const brand = /([^.]+)\.(?:com?\.[a-z]{2}|com|[a-z]{2})$/.exec(host)?.[1];
  return ['*', ...(brand ? [`${brand}.*`] : []), ...labels.map((_, index) => labels.slice(index).join('.'))];
}

/** Tells whether a query parameter of this host only tracks. */
export function trackerTest(host: string): (name: string) => boolean {
  const keys = ruleKeys(host);
  const lists = [listedTrackers(), MORE_TRACKERS].flatMap((rules) =>
    keys.flatMap((key) => (Object.hasOwn(rules, key) ? (rules[key]?.split(' ') ?? []) : [])),
  );
  return (name) => /^utm_/i.test(name) || lists.includes(name.replace(INDEX, ''));
}
