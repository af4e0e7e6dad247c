import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Sandbox } from '../sandbox';
import { until } from '../until';

/** The desktop's clipboard, as another application sees it. A type that it does not hold reads as `undefined`. */
export function createClipboard(sandbox: Sandbox) {
  const paste = (type: string) =>
    sandbox.run('xclip', '-selection', 'clipboard', '-out', '-target', type).catch(() => undefined);
  const types = async () => (await paste('TARGETS'))?.toString().trim().split('\n') ?? [];
  const read = async (type: string) => ((await types()).includes(type) ? paste(type) : undefined);
  const text = async () => (await read('UTF8_STRING'))?.toString();

  async function write(content: string): Promise<void> {
    const file = join(sandbox.dir, 'clipboard.txt');
    writeFileSync(file, content);
    await sandbox.start('xclip', ['-selection', 'clipboard', '-quiet', file]);
    await until('the clipboard to change', async () => (await text()) === content);
  }

  return {
    types,
    text,
    html: async () => (await read('text/html'))?.toString(),
    /** PNG bytes. */
    image: () => read('image/png'),
    write,
    /** Afterwards `text()` is the empty string. */
    clear: () => write(''),
  };
}
