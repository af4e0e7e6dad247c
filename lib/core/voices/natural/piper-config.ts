/** What Quoth uses of a voice's `.onnx.json`, under Piper's own names, with the defaults filled in. */
export interface PiperConfig {
  audio: { sample_rate: number };
  espeak: { voice: string };
  inference: { noise_scale: number; length_scale: number; noise_w: number };
  phoneme_id_map: Record<string, number[]>;
  phoneme_type?: string;
  vowel_clusters?: (string | string[])[];
  num_speakers: number;
  speaker_id_map: Record<string, number>;
}
