import type { Formula } from './math';

export const sayFormula = ({ tex = '' }: Formula, lang: string): string => tex.toLocaleLowerCase(lang);
