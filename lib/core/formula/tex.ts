// Reads the TeX of formulas that a page gives in no other form, such as an image's description.
import { DEEPEST_FORMULA, row, table, type MathNode } from './math';

const pairs = (list: string) => new Map(list.split(/\s+/).map((pair) => pair.split(':') as [string, string]));

const LETTERS = pairs(`alpha:α beta:β gamma:γ delta:δ epsilon:ε zeta:ζ eta:η theta:θ iota:ι kappa:κ lambda:λ mu:μ nu:ν
  xi:ξ pi:π rho:ρ sigma:σ tau:τ upsilon:υ phi:φ chi:χ psi:ψ omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ
  Phi:Φ Psi:Ψ Omega:Ω infty:∞ partial:∂ nabla:∇ hbar:ℏ ell:l emptyset:∅`);
const SIGNS = pairs(`times:× cdot:⋅ div:÷ pm:± mp:∓ le:≤ leq:≤ leqslant:≤ ge:≥ geq:≥ geqslant:≥ ne:≠ neq:≠ lt:< gt:>
  approx:≈ equiv:≡ sim:∼ propto:∝ in:∈ notin:∉ subset:⊂ subseteq:⊆ cup:∪ cap:∩ to:→ rightarrow:→ mapsto:↦ Rightarrow:⇒
  implies:⇒ iff:⇔ Leftrightarrow:⇔ sum:∑ prod:∏ int:∫ oint:∮ forall:∀ exists:∃ dots:… ldots:… cdots:… circ:∘ prime:′
  langle:⟨ rangle:⟩ lfloor:⌊ rfloor:⌋ lceil:⌈ rceil:⌉ mid:| vert:| lvert:| rvert:| |:‖ {:{ }:} %:% $:$ ast:∗`);
const ACCENTS = pairs('hat:^ widehat:^ bar:¯ overline:¯ vec:→ tilde:~ widetilde:~ dot:˙ ddot:¨');
const FENCES = pairs('pmatrix:() bmatrix:[] Bmatrix:{} vmatrix:|| cases:{');
const ONLY_LAYOUT =
  /^([,;:! ()[\]]|q?quad|left|right|[bB]igg?[lrm]?|(display|text|script)style|(no)?limits|nonumber|rm|bf|it|cal|hline|math(?!rm)\w+|boldsymbol|bm|boxed|under(line|brace)|overbrace)$/;
const WORDS = /^(text\w*|mbox|mathrm|operatorname)$/;
const UNSEEN = /^(label|tag|color|[hv]space|[hv]?phantom)$/;
const TOKEN = /\\[a-zA-Z]+|\\[^]|[^]/gu;

const sign = (text = ''): MathNode => ({ kind: 'sign', text });

export function parseTex(tex: string): MathNode {
  const tokens = tex.match(TOKEN) ?? [];
  let at = 0;
  let depth = 0;

  function peek(): string | undefined {
    while (tokens[at]?.trim() === '') at++;
    return tokens[at];
  }

  function take(token: string): boolean {
    const isNext = peek() === token;
    if (isNext) at++;
    return isNext;
  }

  function literalArgument(): string {
    if (!take('{')) return tokens[at++] ?? '';
    const start = at;
    for (let open = 1; open && at < tokens.length; at++) open += tokens[at] === '{' ? 1 : tokens[at] === '}' ? -1 : 0;
    return tokens.slice(start, at - 1).join('');
  }

  function environment(): MathNode {
    const name = literalArgument();
    if (name === 'array') literalArgument();
    const body = lines('\\end');
    literalArgument();
    const [opening, closing] = FENCES.get(name) ?? '';
    return row([sign(opening), body, sign(closing)]);
  }

  function command(name: string): MathNode {
    if (/^[dtc]?frac$/.test(name)) return { kind: 'fraction', over: argument(), under: argument() };
    if (/^[dt]?binom$/.test(name)) return binomial(argument(), argument());
    if (name === 'sqrt') return { kind: 'root', index: take('[') ? lines(']') : undefined, base: argument() };
    if (name === 'begin') return environment();
    if (ACCENTS.has(name)) return { kind: 'scripts', base: argument(), sup: sign(ACCENTS.get(name)) };
    if (SIGNS.has(name)) return sign(SIGNS.get(name));
    if (/^(left|right)$/.test(name)) take('.');
    if (UNSEEN.test(name)) literalArgument();
    if (ONLY_LAYOUT.test(name) || UNSEEN.test(name)) return row([]);
    if (WORDS.test(name))
      return {
        kind: 'text',
        text: literalArgument()
          .replace(/[\\{}~]/g, ' ')
          .trim(),
      };
    return { kind: 'name', text: LETTERS.get(name.replace(/^var/, '')) ?? name };
  }

  const binomial = (over: MathNode, under: MathNode) => row([sign('('), { kind: 'stack', over, under }, sign(')')]);

  function argument(): MathNode {
    const token = peek() ?? '';
    at++;
    if (depth > DEEPEST_FORMULA) return row([]);
    if (token === '{' || token.startsWith('\\')) {
      depth++;
      const node = token === '{' ? lines('}') : command(token.slice(1));
      depth--;
      return node;
    }
    if (/[\p{L}\d]/u.test(token)) return { kind: /\d/.test(token) ? 'number' : 'name', text: token };
    return sign(token === "'" ? '′' : token.replace(/[~$}]/, ''));
  }

  function number(): MathNode {
    const isDigit = (token = '') => /^\d$/.test(token);
    let text = '';
    while (isDigit(tokens[at]) || (tokens[at] === '.' && isDigit(tokens[at + 1]))) text += tokens[at++];
    return { kind: 'number', text };
  }

  function cell(closing?: string): MathNode {
    const items: MathNode[] = [];
    for (let token; (token = peek()) && ![closing, '&', '\\\\'].includes(token);) {
      if (take('\\over')) return { kind: 'fraction', over: row(items), under: row(rest(closing)) };
      if (take('\\choose')) return binomial(row(items), row(rest(closing)));
      items.push(scripted());
    }
    return row(items);
  }

  function rest(closing?: string): MathNode[] {
    const items: MathNode[] = [];
    while (peek() && peek() !== closing) items.push(scripted());
    return items;
  }

  function scripted(): MathNode {
    const base = /^\d/.test(peek()!) ? number() : /^[_^]/.test(peek()!) ? row([]) : argument();
    let sub, sup;
    for (;;) {
      if (take('_')) sub = argument();
      else if (take('^')) sup = argument();
      else return (sub ?? sup) ? { kind: 'scripts', base, sub, sup } : base;
    }
  }

  function lines(closing?: string): MathNode {
    const rows = [[cell(closing)]];
    for (;;) {
      if (take('&')) rows.at(-1)!.push(cell(closing));
      else if (take('\\\\')) rows.push([cell(closing)]);
      else break;
    }
    at++;
    return rows.flat().length > 1 ? table(rows) : rows[0]![0]!;
  }

  return lines();
}
