import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, posix } from 'node:path';

export interface Notice {
  title: string;
  text: string;
}

interface PackageJson {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const LEGAL_FILE = /^(licen[cs]e|copying|notice|source|credits)([.-]|$)/i;
const PACKAGE_DIR = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEADING_NOTICE = /^\/\*!([^]*?)\*\//;

const read = (path: string | URL) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trimEnd();

/** Some packages declare MIT and ship no copy. Its terms are those of Quoth's own licence. */
function mitLicense({ name, author }: PackageJson): string {
  const holder =
    (typeof author === 'string' ? author.replace(/\s*[<(].*/, '') : author?.name) ?? `the authors of ${name}`;
  return read(new URL('../../LICENSE', import.meta.url)).replace(/^Copyright .*$/m, () => `Copyright (c) ${holder}`);
}

function noticeOfPackage(dir: string): Notice {
  const about = JSON.parse(read(join(dir, 'package.json'))) as PackageJson;
  const texts = readdirSync(dir)
    .filter((name) => LEGAL_FILE.test(name))
    .sort()
    .map((name) => read(join(dir, name)));
  if (!texts.length && about.license !== 'MIT') {
    throw new Error(
      `${about.name} is bundled, but ships no text of its licence (${about.license ?? 'none declared'}).`,
    );
  }
  const title = `${about.name} ${about.version}${about.license ? ` (${about.license})` : ''}`;
  return { title, text: texts.join('\n\n') || mitLicense(about) };
}

/** Generated data carries its credit in a comment that opens the file with `/*!`, which the minifier drops. */
function noticeOfOwnFile(path: string): Notice[] {
  const comment = /\.[jt]sx?$/.test(path) && existsSync(path) && LEADING_NOTICE.exec(read(path))?.[1];
  return comment ? [{ title: `Data in ${basename(path)}`, text: comment.replace(/^ \*( |$)/gm, '').trim() }] : [];
}

/** For the files that went through the bundler: code, styles and fonts. */
export function noticesOfSources(paths: string[]): Notice[] {
  const packages = new Set(paths.flatMap((path) => PACKAGE_DIR.exec(path)?.[0] ?? []));
  return [
    ...[...packages].map(noticeOfPackage),
    ...paths.filter((path) => !PACKAGE_DIR.test(path)).flatMap(noticeOfOwnFile),
  ];
}

/** A folder that is copied into the build as it is carries its own legal files. */
export function noticesOfAssets(assets: { absoluteSrc: string; relativeDest: string }[]): Notice[] {
  const legal = assets.filter(({ relativeDest }) => LEGAL_FILE.test(basename(relativeDest)));
  return legal.map(({ absoluteSrc, relativeDest }) => {
    const path = relativeDest.replaceAll('\\', '/');
    return { title: `The files in ${posix.dirname(path)}/: ${posix.basename(path)}`, text: read(absoluteSrc) };
  });
}

export function renderNotices(notices: Notice[]): string {
  const sorted = notices.toSorted((a, b) => a.title.localeCompare(b.title, 'en'));
  const rule = '='.repeat(78);
  return [
    // A browser guesses the encoding of a text file that has no byte order mark.
    "\uFEFFQuoth's own code is under the MIT licence, in LICENSE.txt. This package also holds:",
    sorted.map(({ title }) => `- ${title}`).join('\n'),
    ...sorted.map(({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text}`),
    '',
  ].join('\n\n');
}
