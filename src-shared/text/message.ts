export const LANGUAGES = ['pl', 'en'] as const
export type Language = (typeof LANGUAGES)[number]

/** One ICU message in both languages, side by side, so that a missing translation does not compile. */
export type Message = Readonly<Record<Language, string>>

/** Finished text in both languages. Unlike a {@link Message} it may hold users' words, and is never parsed. */
export interface Sentence {
  readonly finished: Readonly<Record<Language, string>>
}

export const m = (en: string, pl: string): Message => ({ en, pl })
