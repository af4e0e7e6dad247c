import type { Sandbox } from '../sandbox';
import type { Size } from './display';
import type { Point } from './input';

export type Rect = Point & Size;
export type Rgb = [red: number, green: number, blue: number];

const crop = (area?: Rect) =>
  area
    ? [
        '-crop',
        `${Math.round(area.width)}x${Math.round(area.height)}+${Math.round(area.x)}+${Math.round(area.y)}`,
        '+repage',
      ]
    : [];

/** What the X server shows: the page, and also the toolbar, menus and popup. */
export function createScreen(sandbox: Sandbox) {
  const capture = (output: string, area?: Rect) =>
    sandbox.run('import', '-silent', '-window', 'root', ...crop(area), '-depth', 8, output);

  async function pixels(area?: Rect): Promise<Rgb[]> {
    const bytes = await capture('rgb:-', area);
    return Array.from(
      { length: bytes.length / 3 },
      (_, i) => [bytes[3 * i], bytes[3 * i + 1], bytes[3 * i + 2]] as Rgb,
    );
  }

  return {
    /** Saves a PNG. */
    screenshot: async (file: string, area?: Rect) => void (await capture(`png:${file}`, area)),
    pixels,
    /** The share of the area, from 0 to 1, that has this colour (`#rrggbb`). */
    async coverage(color: string, area?: Rect, tolerance = 8): Promise<number> {
      const wanted = Buffer.from(color.slice(1), 'hex');
      const all = await pixels(area);
      return (
        all.filter((rgb) => rgb.every((value, i) => Math.abs(value - wanted[i]!) <= tolerance)).length / all.length
      );
    },
  };
}
