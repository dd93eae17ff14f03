import { ENGINE_VERSION } from '#main/engine/engine.ts'
import type { State } from '#main/engine/state/state.ts'
import type { Entry, Journal } from '#main/store/journal.ts'
import { CACHE_VERSION } from '#main/store/snapshot-row.ts'
import type { Sought } from '#main/store/word-index.ts'
import { JOURNAL_FILTERS, type JournalFilter } from '#shared/api/journal.ts'
import { isObject } from '#shared/commands/read.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { tellCommand, tellEvent } from '#shared/story/index.ts'
import { LANGUAGES, type Language } from '#shared/text/message.ts'
import { searchable } from '#shared/text/search.ts'
import manifest from '../../../package.json' with { type: 'json' }
import { FILTERS } from './filters.ts'
import { ordersOf, senderOf, type StoryContext } from './lines.ts'

// What an entry is found by: the sentences that are shown, and marks for its orders, its members and its kind.

/** Raise it whenever an entry could be found by other words than before: a sentence, a mark or a filter has changed. */
export const WORDING_VERSION = 1

/** An index made by other code is rebuilt: any release may change a sentence, and sentences draw on the state. */
export const WORDING = `${manifest.version} engine ${ENGINE_VERSION} cache ${CACHE_VERSION} wording ${WORDING_VERSION}`

type Texts = Record<Language, string>

const orderMark = (number: number | string): string => `#${number}#`
const memberMark = (id: string): string => `@${id.replaceAll(/\s/g, '_')}@`
export const filterMark = (filter: JournalFilter): string => `§§${filter}`

function memberMarks(value: unknown, members: State['members']): string {
  if (typeof value === 'string') return members.has(value) ? ` ${memberMark(value)}` : ''
  if (typeof value !== 'object' || value === null) return ''
  return Object.values(value).reduce<string>((marks, inner) => marks + memberMarks(inner, members), '')
}

/** They count for each of the entry's events. */
export function headingWords(entry: Entry, { state }: StoryContext): Texts {
  const { command, refusal } = entry
  const [told, why] = [tellCommand(command).finished, refusal && tellRefusal(refusal).finished]
  const member = isObject(command) && typeof command.member === 'string' ? command.member : null
  const marks = memberMarks(member, state.members)
  const words = (language: Language): string =>
    [senderOf(entry, language), told[language], why?.[language], refusal?.rule, marks].join(' ')
  return { en: words('en'), pl: words('pl') }
}

export function eventMarks(event: VenueEvent, { state }: StoryContext): string {
  const orders = ordersOf(event, state).map(({ id, number }) => `${id} ${orderMark(number)}`)
  // A cancellation names its trade, and so its parties, only by the number.
  const named = event.type === 'trade.cancelled' ? ordersOf(event, state) : event
  return `${orders.join(' ')} ${memberMarks(named, state.members)}`
}

/** `#12` is that order alone. Any other word may be part of a sentence, or of any name of a member that it concerns. */
export function soughtBy(query: string, { members }: State): Sought {
  const names = Array.from(
    members.values(),
    ({ details, formerNames }) =>
      [details.id, searchable([details, ...formerNames].map(({ name }) => name).join(' '))] as const,
  )
  const words = searchable(query).split(' ').filter(Boolean)
  return words.map((word) => {
    if (/^#\d+$/.test(word)) return [orderMark(word.slice(1))]
    return [word, ...names.flatMap(([id, name]) => (name.includes(word) ? searchable(memberMark(id)) : []))]
  })
}

export const holds = (searchableText: string, sought: Sought): boolean =>
  sought.every((pieces) => pieces.some((piece) => searchableText.includes(piece)))

/** The distinct words of some entries, in both languages. */
export class Vocabulary {
  readonly #words = new Set<string>()

  get text(): string {
    return [...new Set(searchable([...this.#words].join(' ')).split(' '))].join(' ')
  }

  /** It yields after each event. */
  *read(journal: Journal, from: number, to: number, context: StoryContext): Generator<void, void> {
    for (const entry of journal.entries(from, to)) {
      this.#addEach(headingWords(entry, context))
      for (const name of JOURNAL_FILTERS) {
        const filter = FILTERS[name]
        if (filter.entry(entry) || entry.events.some((event) => filter.event(event))) this.#add(filterMark(name))
      }
      yield
      for (const event of entry.events) {
        this.#addEach(tellEvent(event, context.unitOf).finished)
        this.#add(eventMarks(event, context))
        yield
      }
    }
  }

  #addEach(texts: Texts): void {
    for (const language of LANGUAGES) this.#add(texts[language])
  }

  #add(text: string): void {
    for (const word of text.split(' ')) this.#words.add(word)
  }
}
