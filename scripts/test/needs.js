import { spawnSync } from 'node:child_process';
import { hasCommand } from '../setup/shell.js';

const output = (command, ...args) => spawnSync(command, args, { encoding: 'utf8' }).stdout;

const program = (name, apt, dnf = apt, pacman = dnf) => ({ name, isMet: () => hasCommand(name), apt, dnf, pacman });

const font = (name, apt, dnf, pacman) => ({
  name,
  isMet: () => Boolean(output('fc-list', name)),
  apt: `fontconfig ${apt}`,
  dnf,
  pacman,
});

/** Only Debian and its kin package this apart. */
const debianPackage = (apt) => ({
  name: apt,
  isMet: () => !hasCommand('dpkg-query') || output('dpkg-query', '-W', '-f=${db:Status-Status}', apt) === 'installed',
  apt,
});

/** @type {import('../setup/system-packages.js').Need[]} What the tests need on Linux, beside the browsers. */
export const NEEDS = [
  program('Xvfb', 'xvfb', 'xorg-x11-server-Xvfb', 'xorg-server-xvfb'),
  program('openbox', 'openbox'),
  program('xdotool', 'xdotool'),
  program('xclip', 'xclip'),
  program('unzip', 'unzip'),
  program('import', 'imagemagick', 'ImageMagick', 'imagemagick'),
  program('pulseaudio', 'pulseaudio'),
  program('parec', 'pulseaudio-utils', 'pulseaudio-utils', 'libpulse'),
  program('speech-dispatcher', 'speech-dispatcher'),
  program('espeak-ng', 'espeak-ng', 'espeak-ng speech-dispatcher-espeak-ng', 'espeak-ng'),
  debianPackage('speech-dispatcher-espeak-ng'),
  font('Noto Sans Thai', 'fonts-noto-core', 'google-noto-sans-thai-fonts', 'noto-fonts'),
  font('Noto Sans CJK JP', 'fonts-noto-cjk', 'google-noto-sans-cjk-fonts', 'noto-fonts-cjk'),
  font('Noto Color Emoji', 'fonts-noto-color-emoji', 'google-noto-color-emoji-fonts', 'noto-fonts-emoji'),
];
