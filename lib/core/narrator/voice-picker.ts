import { primaryLanguage } from '@/lib/core/language/tags';
import type { Settings } from '@/lib/core/settings/schema';
import { chooseVoice } from '@/lib/core/voices/choose-voice';
import type { Voice, VoiceChoice } from '@/lib/core/voices/voice';

// A system whose voices all fail must not make the user wait through each of them.
const MOST_SYSTEM_FAILURES = 3;

export const rateFor = (settings: Settings, lang: string): number =>
  settings.rates[primaryLanguage(lang)] ?? settings.rate;

/** Gives each language of one reading its voice, passing over those that have failed. */
export class VoicePicker {
  private readonly failed = new Set<string>();
  private readonly failuresByLanguage = new Map<string, number>();
  private readonly heardLanguages = new Set<string>();

  constructor(private readonly userLangs: readonly string[]) {}

  choose(voices: readonly Voice[], lang: string, settings: Settings, forcedVoiceId?: string): VoiceChoice {
    const forced = forcedVoiceId && voices.find(({ id }) => id === forcedVoiceId && !this.failed.has(id));
    if (forced) return { voice: forced };
    const distrustsSystem = (this.failuresByLanguage.get(primaryLanguage(lang)) ?? 0) >= MOST_SYSTEM_FAILURES;
    const systemIds = distrustsSystem ? voices.filter(({ engine }) => engine === 'system').map(({ id }) => id) : [];
    return chooseVoice(voices, lang, {
      chosen: settings.voices,
      allowOnline: settings.allowOnlineVoices,
      userLangs: this.userLangs,
      excluded: new Set([...this.failed, ...systemIds]),
    });
  }

  markFailed(voice: Voice, lang: string): void {
    this.failed.add(voice.id);
    this.failuresByLanguage.set(primaryLanguage(lang), (this.failuresByLanguage.get(primaryLanguage(lang)) ?? 0) + 1);
  }

  hasFailures(lang: string): boolean {
    return this.failuresByLanguage.has(primaryLanguage(lang));
  }

  markHeard(lang: string): void {
    this.heardLanguages.add(primaryLanguage(lang));
  }

  /** Other languages have been heard in this reading, and this one has not. */
  isIncidental(lang: string): boolean {
    return this.heardLanguages.size > 0 && !this.heardLanguages.has(primaryLanguage(lang));
  }

  forgive(): void {
    this.failed.clear();
    this.failuresByLanguage.clear();
  }
}
