// npm run bench [-- GROUP…]
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { formatFigure, meetsTarget, RUNS, type Figure } from './figure';

const GROUPS = readdirSync(new URL('groups', import.meta.url)).map((file) => file.replace(/\.ts$/, ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : GROUPS;
const unknown = chosen.filter((name) => !GROUPS.includes(name));

if (unknown.length || !(Number.isInteger(RUNS) && RUNS > 0)) {
  console.error(`Usage: [RUNS=11] npm run bench -- [${GROUPS.join('] [')}]`);
  process.exit(2);
}

console.log(`Medians of ${RUNS} runs on ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const name of chosen) {
  const { measure } = (await import(`./groups/${name}.ts`)) as { measure(): Promise<Figure[]> };
  for (const figure of await measure()) {
    console.log(formatFigure(figure));
    if (!meetsTarget(figure)) process.exitCode = 1;
  }
}
