import type { Outline, Position } from './document';

/** Maps between positions and shares of the whole, from 0 at `first` to 1 at the end. */
export function scaleOf({ sectionCount, weights }: Outline, first: Position) {
  const weightOf = (section: number) => (section < first.section ? 0 : Math.max(weights?.[section] ?? 1, 0));
  const before = [0];
  for (let section = 0; section < sectionCount; section++) before.push(before[section]! + weightOf(section));
  const total = before[sectionCount]! || 1;
  const startOf = (section: number) => (section === first.section ? first.offset : 0);

  return {
    startOf,
    shareOf: (section: number) => weightOf(section) / total,
    shareAfter: (section: number) => (before[sectionCount]! - before[section + 1]!) / total,
    /** `length` is that of the section's text. */
    progressAt({ section, offset }: Position, length: number): number {
      const within = (offset - startOf(section)) / Math.max(length - startOf(section), 1);
      return (before[section]! + weightOf(section) * Math.min(Math.max(within, 0), 1)) / total;
    },
    /** The section at this progress, and how far through it. */
    locate(progress: number): { section: number; within: number } {
      const reached = progress * total;
      const found = before.findLastIndex(
        (weight, section) => weight <= reached && weightOf(section) > 0 && section < sectionCount,
      );
      const section = Math.max(found, first.section);
      return { section, within: Math.min((reached - before[section]!) / (weightOf(section) || 1), 1) };
    },
  };
}
