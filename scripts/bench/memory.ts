import { readdirSync, readFileSync } from 'node:fs';

/** Megabytes that a process and all its descendants have allocated and hold in memory. */
export function memoryOf(pid: number): number {
  try {
    const own = Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1000;
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [])
      .reduce((sum, child) => sum + memoryOf(Number(child)), own);
  } catch {
    return 0; // it has just ended
  }
}
