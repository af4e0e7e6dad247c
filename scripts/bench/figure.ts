/** One row of the results. Each file in groups/ exports `measure(): Promise<Figure[]>`. */
export interface Figure {
  name: string;
  value: number;
  unit: string;
  /** The bare extension's value in the same run. `atMost` then counts from it. */
  bare?: number;
  atMost?: number;
  atLeast?: number;
}

export const RUNS = Number(process.env.RUNS ?? 11);

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

export const meetsTarget = ({ value, bare = 0, atMost = Infinity, atLeast = -Infinity }: Figure): boolean =>
  value - bare <= atMost && value >= atLeast;

const round = (value: number) => Number(value.toFixed(Math.abs(value) < 10 ? 2 : 1));

export function formatFigure(figure: Figure): string {
  const { name, value, unit, bare, atMost, atLeast } = figure;
  const lead = bare === undefined ? '' : `bare ${value < bare ? '−' : '+'} ${round(Math.abs(value - bare))}`;
  const limit = atMost === undefined ? `≥ ${atLeast}` : `≤ ${bare === undefined ? '' : 'bare + '}${atMost}`;
  const target =
    (atMost ?? atLeast) === undefined ? '' : `target ${limit}`.padEnd(22) + (meetsTarget(figure) ? 'met' : 'MISSED');
  return `${name.padEnd(46)}${`${round(value)} ${unit}`.padStart(10)}  ${lead.padEnd(14)}${target}`;
}
