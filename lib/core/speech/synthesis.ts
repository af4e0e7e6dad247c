export interface SynthesisRequest {
  text: string;
  /** One of `BUILTIN_LANGUAGES`. */
  lang: string;
  rate: number;
}
