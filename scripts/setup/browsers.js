import { existsSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isExecutable, onPath, ROOT } from './shell.js';

export const DOWNLOADS = join(ROOT, '.cache/browsers');

/** In order of preference. `mac` is under an Applications folder, and `windows` under a programs folder. */
const BROWSERS = {
  chromium: {
    commands: ['chromium', 'chromium-browser'],
    mac: 'Chromium.app/Contents/MacOS/Chromium',
    windows: 'Chromium/Application/chrome.exe',
  },
  chrome: {
    commands: ['google-chrome', 'google-chrome-stable'],
    mac: 'Google Chrome.app/Contents/MacOS/Google Chrome',
    windows: 'Google/Chrome/Application/chrome.exe',
  },
  edge: {
    commands: ['microsoft-edge', 'microsoft-edge-stable'],
    mac: 'Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
  firefox: {
    commands: ['firefox', 'firefox-esr'],
    mac: 'Firefox.app/Contents/MacOS/firefox',
    windows: 'Mozilla Firefox/firefox.exe',
  },
};

/** @typedef {keyof typeof BROWSERS} BrowserName */
export const BROWSER_NAMES = /** @type {BrowserName[]} */ (Object.keys(BROWSERS));

/**
 * Where a browser may be installed. A variable such as `QUOTH_CHROMIUM` names one that is elsewhere.
 * @param {BrowserName} name
 * @returns {string[]}
 */
export function browserPaths(name, platform = process.platform, env = process.env) {
  const chosen = env[`QUOTH_${name.toUpperCase()}`];
  if (chosen) return [chosen];
  const { commands, mac, windows } = BROWSERS[name];
  if (platform === 'darwin') return ['/Applications', join(homedir(), 'Applications')].map((dir) => join(dir, mac));
  if (platform !== 'win32') return commands.flatMap((command) => onPath(command, env));
  return [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((dir) =>
    dir ? join(dir, windows) : [],
  );
}

/**
 * The file that holds the path of a browser which this project has downloaded.
 * @param {BrowserName} name
 */
export const downloadRecord = (name) => join(DOWNLOADS, `${name}.txt`);

/** @param {BrowserName} name */
export function findBrowser(name) {
  const downloaded = existsSync(downloadRecord(name)) ? [readFileSync(downloadRecord(name), 'utf8')] : [];
  return [...browserPaths(name), ...downloaded].find((path) => isExecutable(path) && !isSnap(path));
}

/**
 * A snap cannot read a profile or an extension in the temporary folder. Ubuntu starts its snaps from small scripts.
 * @param {string} path
 */
const isSnap = (path) =>
  path.startsWith('/snap/') || (statSync(path).size < 20_000 && readFileSync(path, 'latin1').includes('/snap/bin/'));
