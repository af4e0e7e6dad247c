// The extension's detector as a filter: one JSON object a line in, one a line out. See docs/languages.md.
import { once } from 'node:events';
import * as v from 'valibot';
import { createDiskDetector } from './language/disk-detector';
import { readLines } from './language/read-lines';

const EXAMPLE = '{"text": "Bonjour", "pageLang": "en"}';

const optionalText = (name: string) => v.nullish(v.string(`"${name}" must be a string.`));
const Request = v.object(
  {
    text: v.string('"text" must be a string.'),
    pageLang: optionalText('pageLang'),
    context: optionalText('context'),
    userLangs: v.nullish(v.array(v.string('"userLangs" must hold strings.'), '"userLangs" must be a list.')),
  },
  `Expected an object with "text", such as ${EXAMPLE}.`,
);

const detector = createDiskDetector();

function parse(line: string | Error) {
  if (line instanceof Error) return line.message;
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch {
    return `${line.trim() ? 'Not valid JSON' : 'Empty'}. Write one object a line, such as ${EXAMPLE}.`;
  }
  const result = v.safeParse(Request, json);
  return result.success ? result.output : result.issues[0].message;
}

async function answer(line: string | Error, number: number) {
  const request = parse(line);
  if (typeof request === 'string') return { error: `Line ${number}: ${request}` };
  const { text, pageLang, context, userLangs } = request;
  const hints = { pageLang: pageLang ?? undefined, context: context ?? undefined, userLangs: userLangs ?? undefined };
  return { runs: await detector.detectRuns(text, hints) };
}

if (process.argv.length > 2 || process.stdin.isTTY) {
  console.error(`Reads lines such as ${EXAMPLE} from standard input: npm run -s detect < FILE`);
  if (process.argv.length > 2) process.exit(process.argv.includes('--help') ? 0 : 2);
}
// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

let number = 0;
for await (const line of readLines(process.stdin)) {
  if (!process.stdout.write(`${JSON.stringify(await answer(line, ++number))}\n`)) await once(process.stdout, 'drain');
}
