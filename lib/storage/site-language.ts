import type { Settings } from './schema';

export const siteLanguage = ({ siteLanguages }: Settings, site: string | undefined): string | undefined =>
  site && Object.hasOwn(siteLanguages, site) ? siteLanguages[site] : undefined;
