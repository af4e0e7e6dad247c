import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { getBrowser } from '../setup/get-browser.js';
import { announce, npm, ROOT, run, SetupError } from '../setup/shell.js';
import { installAdvice, installSystemPackages } from '../setup/system-packages.js';
import { NEEDS } from './needs.js';
import { tally } from './tally.js';

const REPORT = join(ROOT, '.cache/test-report.json');
const CHECKS = { Lint: 'lint', Types: 'typecheck', Build: 'build' };

async function prepareDesktop() {
  if (process.platform !== 'linux') {
    const docker = 'docker run --rm --shm-size=1g -v "$PWD":/src:ro node:20-bookworm';
    throw new SetupError(
      `These tests drive an X11 desktop, so they need Linux. Run:\n\n  ${docker} sh -c 'cp -r /src/.git /q.git && git clone /q.git /q && /q/.ci/run'\n`,
    );
  }
  await getBrowser('chromium');
  await getBrowser('firefox');
  const missing = installSystemPackages(NEEDS);
  if (missing.length) throw new SetupError(installAdvice(missing));
}

const PROJECTS = { unit: async () => {}, dom: () => getBrowser('chromium'), e2e: prepareDesktop };

function runVitest(project, args) {
  mkdirSync(join(ROOT, '.cache'), { recursive: true });
  rmSync(REPORT, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${REPORT}`];
  const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
  // A filter need not match a file in every project.
  const filter = args.length ? ['--passWithNoTests', ...args] : [];
  const succeeded = run(process.execPath, [vitest, 'run', '--project', project, ...reporters, ...filter]);
  return tally(project, succeeded, existsSync(REPORT) ? JSON.parse(readFileSync(REPORT, 'utf8')) : undefined);
}

/** Runs every stage, also after one has failed. The count is of tests; a stage that fails as a whole adds a failure. */
export async function main(args) {
  let passed = 0;
  const failures = [];

  for (const [title, script] of Object.entries(CHECKS)) {
    announce(title);
    if (!npm('run', '--silent', script)) failures.push(`npm run ${script}`);
  }

  for (const [project, prepare] of Object.entries(PROJECTS)) {
    try {
      await prepare();
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      failures.push(`The ${project} tests could not run. ${error.message}`);
      continue;
    }
    announce(`Tests: ${project}`);
    const result = runVitest(project, args);
    passed += result.passed;
    failures.push(...result.failures);
  }

  for (const failure of failures) console.log(`\nFAILED ${failure}`);
  console.log(`\n${passed} passed, ${failures.length} failed`);
  return failures.length ? 1 : 0;
}
