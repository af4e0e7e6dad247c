import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Sandbox } from '../sandbox';
import { until } from '../until';

/** The desktop's media controls: a private D-Bus, on which the browser shows up as an MPRIS player. */
export async function startMediaKeys(sandbox: Sandbox) {
  const socket = join(sandbox.dir, 'dbus.socket');
  sandbox.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${socket}`;
  await sandbox.start('dbus-daemon', ['--session', '--nofork', `--address=unix:path=${socket}`]);
  await until('D-Bus', () => existsSync(socket));

  const call = async (destination: string, ...args: string[]) =>
    String(await sandbox.run('dbus-send', '--session', '--print-reply', `--dest=${destination}`, ...args));
  const findPlayer = async () =>
    /org\.mpris\.MediaPlayer2\.[^"]+/.exec(
      await call('org.freedesktop.DBus', '/', 'org.freedesktop.DBus.ListNames'),
    )?.[0];
  const callPlayer = async (...args: string[]) =>
    call(await until('a media player', findPlayer), '/org/mpris/MediaPlayer2', ...args);

  const mediaKeys = {
    press: (key: 'PlayPause' | 'Next' | 'Previous' | 'Stop') => callPlayer(`org.mpris.MediaPlayer2.Player.${key}`),
    /** What the system shows. */
    async shown() {
      const all = await callPlayer('org.freedesktop.DBus.Properties.GetAll', 'string:org.mpris.MediaPlayer2.Player');
      const valueOf = (name: string) => new RegExp(`"${name}"\\s+variant\\s+string "(.*)"`).exec(all)?.[1];
      return { status: valueOf('PlaybackStatus'), title: valueOf('xesam:title') };
    },
    /** Chromium stays on the bus as a stopped player, and Firefox leaves it. */
    isHeld: async (): Promise<boolean> => !!(await findPlayer()) && (await mediaKeys.shown()).status !== 'Stopped',
  };
  return mediaKeys;
}
