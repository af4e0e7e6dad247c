import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from 'yaml';

const topicsIn = (dir: string) => readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory());

export function localesIn(dir: string): string[] {
  const files = topicsIn(dir).flatMap(({ name }) => readdirSync(join(dir, name)));
  return [...new Set(files.filter((file) => file.endsWith('.yml')).map((file) => basename(file, '.yml')))].sort();
}

/** One language's messages from every topic's folder. Two topics with the same top-level key are an error. */
export function readMessages(dir: string, locale: string): Record<string, Record<string, string>> {
  const files = topicsIn(dir).map(({ name }) => join(dir, name, `${locale}.yml`));
  const texts = files.filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8'));
  return parse(texts.join('\n'));
}
