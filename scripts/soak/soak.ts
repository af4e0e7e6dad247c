import { launchChromium, type Chromium } from '@/tests/support/chromium/launch';
import { openRemoteControl } from '@/tests/support/chromium/remote-control';
import { addPiperVoice } from '@/tests/support/piper-voice';
import { until } from '@/tests/support/until';
import { observe, type Sight } from './observer';
import { stepsOf, voicesWith, type Step } from './steps';
import { LAST_WORD } from './story';

export interface SoakOptions {
  seed: number;
  steps: number;
  withNaturalVoice: boolean;
  onStep?: (count: number) => void;
}

// Long enough for a hung voice to be given up, and a natural one to load.
const PATIENCE_MS = 45_000;
// On a busy machine the effect of one step may show only during the next.
const STEPS_IN_EFFECT = 2;

/** A linear congruential generator, which is random enough to pick steps. */
function randomBelow(seed: number) {
  let state = seed >>> 0;
  return (limit: number) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
}

const differs = (a: Sight, b: Sight) =>
  a.changes !== b.changes || a.notices !== b.notices || a.heard.length !== b.heard.length;

/** Waits until state, sound and page agree. */
async function settle(quoth: Chromium, look: () => Promise<Sight>): Promise<Sight> {
  const start = await look();
  let problem = '';
  async function problemWith(now: Sight): Promise<string> {
    const { status, view, recordedVoices, lingers } = now;
    if (status === 'speaking' && !differs(start, now)) return 'it says that it speaks, but has stuck';
    if (recordedVoices.some((voice) => status !== 'speaking' || voice !== view?.voiceName))
      return `a second voice speaks: ${recordedVoices.join()}`;
    const players = await quoth.overlay.evaluate(
      (roots) => roots.filter((root) => root.querySelector('.player')).length,
    );
    if (players !== (status === 'idle' && !lingers ? 0 : 1)) return `the page has ${players} players while ${status}`;
    const isMarked = status === 'idle' && Object.values(await quoth.highlights()).some((ranges) => ranges.length);
    return isMarked ? 'a highlight stays on the page' : '';
  }
  const probe = async () => {
    const now = await look();
    return !(problem = await problemWith(now)) && now;
  };
  return until('a settled state', probe, PATIENCE_MS).catch((error: unknown) => {
    throw problem ? new Error(problem) : error;
  });
}

/** Drives the built extension through random steps, and throws at the first broken promise. */
export async function soak({ seed, steps: count, withNaturalVoice, onStep }: SoakOptions) {
  const quoth = await launchChromium({ voices: voicesWith(), wordMs: 25, audio: true });
  const taken: Step[] = [];
  let last: Sight | undefined;
  try {
    if (withNaturalVoice) await addPiperVoice(quoth);
    const remote = await openRemoteControl(quoth);
    const look = await observe(quoth, remote.tab);
    const ends = new Set([LAST_WORD]);
    const steps = stepsOf({ quoth, remote, below: randomBelow(seed), withNaturalVoice, ends });
    const may = (effect: NonNullable<Step['may']>[number]) =>
      taken.slice(-STEPS_IN_EFFECT).some((step) => step.may?.includes(effect));
    await steps.begin();
    let furthest = -1;
    // A reading that was held behind a short one goes on from its own place.
    const leftAt = new Map<string | undefined, number>();
    // A jump in a pause shows only when the reading goes on, however many steps later.
    let isJumpUnheard = false;
    last = await look();

    while (taken.length < count) {
      const [step, before] = [steps.next(), last] as [Step, Sight];
      taken.push(step);
      await step.run();
      if (step.isGesture)
        await until('an answer to the gesture', async () => differs(before, await look()), PATIENCE_MS);
      const now: Sight = (last = await settle(quoth, look));

      const mayJump: boolean = may('jump') || isJumpUnheard;
      isJumpUnheard = mayJump && now.status === 'paused' && now.heard.length === before.heard.length;
      // The last of them may have got further since.
      const lately = now.heard.slice(Math.max(before.heard.length - 1, 0));
      furthest = Math.max(furthest, leftAt.get(before.view?.id) ?? -1);
      leftAt.delete(before.view?.id);
      if (before.view && before.view.id !== now.view?.id)
        leftAt.set(before.view.id, Math.max(furthest, ...lately.map(({ reached }) => reached)));
      for (const [index, { first, reached }] of lately.entries()) {
        const isNew = index > 0 || !before.heard.length;
        // Going back, a reading may also make way for the one that it had held.
        if (isNew && first > furthest + 1 && !mayJump && before.view?.id === now.view?.id && !before.lingers)
          throw new Error(`words ${furthest + 1} to ${first - 1} were lost`);
        furthest = isNew && mayJump ? reached : Math.max(furthest, reached);
      }
      const fellSilent = before.status === 'speaking' && now.status !== 'speaking';
      const isAsked = may('end') || (now.status === 'paused' && may('pause'));
      if (fellSilent && !isAsked && !ends.has(now.heard.at(-1)!.reached))
        await until('a word on why it fell silent', async () => (await look()).notices > before.notices);
      onStep?.(taken.length);
    }
    return { utterances: last.heard.length, voices: [...new Set(last.heard.map(({ voice }) => voice))] };
  } catch (cause) {
    const lines = [
      `Seed ${seed}, step ${taken.length}: ${cause instanceof Error ? cause.message : String(cause)}`,
      `Last steps: ${taken
        .slice(-10)
        .map(({ name }) => name)
        .join(' → ')}`,
      `Last heard: ${JSON.stringify(last?.heard.slice(-6))}`,
      `Last view: ${JSON.stringify(last?.view)}`,
    ];
    throw new Error(lines.join('\n'), { cause });
  } finally {
    await quoth.close();
  }
}
