import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where a browser that this project has fetched is kept. */
export const BROWSER_CACHE = fileURLToPath(new URL('../../.cache/browsers', import.meta.url));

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

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const onPath = (command, env) => (env.PATH ?? '').split(delimiter).map((dir) => join(dir, command));

/** @param {string} command */
export const hasCommand = (command) => onPath(command, process.env).some(isExecutable);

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

/** @param {BrowserName} name */
export const findBrowser = (name) => browserPaths(name).find(isExecutable);
