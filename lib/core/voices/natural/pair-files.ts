import { stemOf } from './describe-voice';
import { parseKey } from './voice-key';
import type { VoiceProblem } from './voice-problem';

interface Named {
  name: string;
}

const keyOf = ({ name }: Named) => parseKey(stemOf(name))?.key;
const voiceOf = (file: Named) => keyOf(file) ?? stemOf(file.name).toLowerCase();

/** Finds each model's configuration among files that were chosen together. */
export function pairFiles<File extends Named>(files: readonly File[]) {
  const models = files.filter(({ name }) => /\.onnx$/i.test(name));
  const configs = files.filter(({ name }) => /\.json(\.txt)?$/i.test(name));
  const pairs: { model: File; config: File }[] = [];
  const problems: VoiceProblem[] = [];

  for (const model of models) {
    // Two files belong together whatever their names, unless those tell of two different voices.
    const only = models.length === 1 && configs.length === 1 && !(keyOf(model) && keyOf(configs[0]!));
    const config = only ? configs[0] : configs.find((each) => voiceOf(each) === voiceOf(model));
    if (config) pairs.push({ model, config });
    else problems.push({ cause: 'noConfig', detail: model.name });
  }
  for (const config of configs)
    if (!pairs.some((pair) => pair.config === config)) problems.push({ cause: 'noModel', detail: config.name });
  // Beside a voice, another file is likely its model card.
  if (files[0] && !pairs.length && !problems.length) problems.push({ cause: 'notVoice', detail: files[0].name });
  return { pairs, problems };
}
