import { isUtf8 } from 'node:buffer';

/** Windows PowerShell writes UTF-16, with a byte order mark. Anything else is kept as bytes, to be checked by line. */
function decoderFor(head: Buffer): TextDecoder | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return new TextDecoder('utf-16le');
  return head[0] === 0xfe && head[1] === 0xff ? new TextDecoder('utf-16be') : undefined;
}

function fromUtf8(byteString: string): string | Error {
  const bytes = Buffer.from(byteString, 'latin1');
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : new Error('Not valid UTF-8. Save the input as UTF-8.');
}

/** Lines as they arrive, whatever their endings, without byte order marks. A line in a legacy encoding is an error. */
export async function* readLines(input: AsyncIterable<Buffer>): AsyncGenerator<string | Error> {
  let utf16: TextDecoder | undefined;
  let [isFirst, endedInReturn, pending] = [true, false, ''];
  const finish = (line: string) => (utf16 ? line : fromUtf8(line));
  for await (const chunk of input) {
    if (isFirst) utf16 = decoderFor(chunk);
    isFirst = false;
    const text = utf16?.decode(chunk, { stream: true }) ?? chunk.toString('latin1');
    const lines = text.slice(endedInReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    endedInReturn = text.endsWith('\r');
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    yield* lines.map(finish);
  }
  if (finish(pending) !== '') yield finish(pending);
}
