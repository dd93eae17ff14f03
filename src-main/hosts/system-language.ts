import type { Language } from '#shared/text/message.ts'

/** Polish for a Polish locale, and English for every other. */
export function systemLanguage(locale = new Intl.DateTimeFormat().resolvedOptions().locale): Language {
  return /^pl\b/i.test(locale) ? 'pl' : 'en'
}
