import { execFileSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { readLines } from '@/scripts/language/read-lines';

async function linesOf(...chunks) {
  const lines = [];
  for await (const line of readLines(Readable.from(chunks.map((chunk) => Buffer.from(chunk))))) lines.push(line);
  return lines;
}

it('answers each line, and goes on after a bad one', () => {
  const input = '\ufeff{"text":"Guten Morgen"}\r\nnot json\r\n{"text":5}\n\n[]\n{"text":"Hotel","pageLang":"pt_BR"}';
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'scripts/detect.ts'], { input, encoding: 'utf8' });
  expect(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { runs: [{ lang: 'de', start: 0, end: 12 }] },
    { error: expect.stringMatching(/^Line 2: Not valid JSON/) },
    { error: 'Line 3: "text" must be a string.' },
    { error: expect.stringMatching(/^Line 4: Empty/) },
    { error: expect.stringMatching(/^Line 5: Expected an object/) },
    { runs: [{ lang: 'pt-BR', start: 0, end: 5 }] },
  ]);
});

it('reads lines whose letters and endings straddle chunks', async () => {
  expect(await linesOf([0x61, 0xc3], [0xa9, 0x0d], '\nb\u2028c\rd\n')).toEqual(['aé', 'b\u2028c', 'd']);
});

it('reads UTF-16, and refuses a legacy encoding line by line', async () => {
  expect(await linesOf(Buffer.from('\ufeffé\r\nя\r\n', 'utf16le'))).toEqual(['é', 'я']);
  expect(await linesOf(Buffer.from('café\nok', 'latin1'))).toEqual([expect.any(Error), 'ok']);
});
