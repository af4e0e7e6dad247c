/** The clauses of eSpeak's IPA, which parts phonemes by "_" and clauses by "|", and names each language it turns to. */
export function readEspeakOutput(output: string): string[] {
  return output.split('|').map((clause) =>
    clause
      .replace(/\([\w-]+\)|_/g, '')
      .replace(/ +/g, ' ')
      .trim(),
  );
}
