import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { hasCommand } from '../setup/shell.js';

const program = (name, apt, dnf = apt, pacman = dnf) => ({ name, isMet: () => hasCommand(name), apt, dnf, pacman });

const font = (name, apt, dnf, pacman) => ({
  name,
  isMet: () => Boolean(spawnSync('fc-list', [name], { encoding: 'utf8' }).stdout),
  apt: `fontconfig ${apt}`,
  dnf,
  pacman,
});

/** Only Debian and its kin split this off, or have it at all. */
const debianFile = (apt, path) => ({ name: apt, isMet: () => !hasCommand('apt-get') || existsSync(path), apt });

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
  debianFile('speech-dispatcher-espeak-ng', '/usr/share/doc/speech-dispatcher-espeak-ng'),
  font('Noto Sans Thai', 'fonts-noto-core', 'google-noto-sans-thai-fonts', 'noto-fonts'),
  font('Noto Sans CJK JP', 'fonts-noto-cjk', 'google-noto-sans-cjk-fonts', 'noto-fonts-cjk'),
];
