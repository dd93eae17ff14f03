import { LANGUAGES, type Language, type Message, type Sentence } from '#shared/text/message.ts'
import { TERMS, type Term } from '#shared/text/terms.ts'
import { formatValue, translate, type Value, type Values } from '#shared/text/translate.ts'
import { usePreferences } from '../stores/preferences.ts'

/** What the kit's titles and labels take. A string is shown as it is. */
export type Words = Message | Sentence | string

export interface Translator {
  (words: Words, values?: Values): string
  readonly language: Language
  term(term: Term): string
  /** A term that starts a label or a cell. */
  title(term: Term): string
  value(value: Value): string
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

function translatorFor(language: Language): Translator {
  const say = (words: Words, values?: Values): string =>
    typeof words === 'string' ? words : translate(language, words, values)
  return Object.assign(say, {
    language,
    term: (term: Term) => TERMS[term][language],
    title: (term: Term) => capitalised(TERMS[term][language]),
    value: (value: Value) => formatValue(language, value),
  })
}

const TRANSLATORS = { pl: translatorFor('pl'), en: translatorFor('en') }

export const useT = (): Translator => TRANSLATORS[usePreferences((preferences) => preferences.language)]

/** For a search, words are found in either language. */
export const inEveryLanguage = (words: Words): string =>
  LANGUAGES.map((language) => TRANSLATORS[language](words)).join(' ')
