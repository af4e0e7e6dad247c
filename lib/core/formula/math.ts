/** A formula's structure, whatever drew it. */
export type MathNode =
  | { kind: 'name' | 'number' | 'sign' | 'text'; text: string }
  | { kind: 'row'; items: MathNode[] }
  /** A `stack` has no bar. In round brackets it is a binomial coefficient. */
  | { kind: 'fraction' | 'stack'; over: MathNode; under: MathNode }
  | { kind: 'root'; base: MathNode; index?: MathNode }
  /** Limits and accents too. */
  | { kind: 'scripts'; base: MathNode; sub?: MathNode; sup?: MathNode }
  | { kind: 'table'; rows: MathNode[][] };

/** A page gives a formula's structure, its TeX, or both. */
export interface Formula {
  math?: MathNode;
  tex?: string;
}
