type Granularity = 'grapheme' | 'word' | 'sentence';

const segmenters: Partial<Record<Granularity, Intl.Segmenter>> = {};

/** Made on first use, which costs milliseconds. The fixed locale keeps results the same for every user. */
export function segmenter(granularity: Granularity): Intl.Segmenter {
  return (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity }));
}
