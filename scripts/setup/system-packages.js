import { announce, hasCommand, run } from './shell.js';

/**
 * Something that Linux's packages provide: how to tell that it is there, and its packages for each manager.
 * @typedef {{ name: string, isMet(): boolean, apt?: string, dnf?: string, pacman?: string }} Need
 */

const MANAGERS = {
  apt: [
    ['apt-get', 'update'],
    ['apt-get', 'install', '-y', '--no-install-recommends'],
  ],
  dnf: [['dnf', 'install', '-y']],
  pacman: [['pacman', '-S', '--needed', '--noconfirm']],
};

const findManager = () => Object.keys(MANAGERS).find((name) => hasCommand(MANAGERS[name][0][0]));
const isRoot = () => process.getuid?.() === 0;

/**
 * The commands that install these needs; none if the manager has no package for any.
 * @param {Need[]} needs
 * @returns {string[][]}
 */
export function installCommands(needs, manager = findManager()) {
  const packages = [...new Set(needs.flatMap((need) => need[manager]?.split(' ') ?? []))];
  if (!packages.length) return [];
  return MANAGERS[manager].with(-1, [...MANAGERS[manager].at(-1), ...packages]);
}

/**
 * What to tell someone who must install these by hand.
 * @param {Need[]} needs
 */
export function installAdvice(needs, manager = findManager()) {
  const names = (list) => list.map(({ name }) => name).join(', ');
  const commands = installCommands(needs, manager).map((words) => [...(isRoot() ? [] : ['sudo']), ...words].join(' '));
  const unpackaged = needs.filter((need) => !need[manager]);
  return [
    `Missing: ${names(needs)}.`,
    ...(commands.length ? [`Run this, then try again:\n\n  ${commands.join(' && ')}\n`] : []),
    ...(unpackaged.length ? [`Install by hand: ${names(unpackaged)}.`] : []),
  ].join('\n');
}

/**
 * Installs what is missing, as root or through sudo, and returns what is still missing.
 * @param {Need[]} needs
 */
export function installSystemPackages(needs) {
  const missing = () => needs.filter((need) => !need.isMet());
  const commands = process.platform === 'linux' ? installCommands(missing()) : [];
  if (commands.length && (isRoot() || hasCommand('sudo'))) {
    // With nobody at the terminal, sudo must not wait for a password.
    const sudo = isRoot() ? [] : ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])];
    for (const words of commands) {
      announce(`Installing system packages: ${words.join(' ')}`);
      const [command, ...args] = [...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', ...words];
      run(command, args);
    }
  }
  return missing();
}
