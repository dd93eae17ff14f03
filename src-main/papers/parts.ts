import type { Table } from '#main/engine/state/table.ts'
import type { State } from '#main/engine/state/state.ts'
import { Problem } from '#shared/problem.ts'
import type { Recipient } from '#shared/records/notices.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import { citation } from '#shared/rules/citations.ts'
import { inBothLanguages, joined } from '#shared/story/phrases.ts'
import { whenTaken, whoDecided } from '#shared/story/stamps.ts'
import { m, type Message, type Sentence } from '#shared/text/message.ts'
import type { Term } from '#shared/text/terms.ts'
import type { Value } from '#shared/text/translate.ts'
import { addDays } from '#shared/time.ts'
import type { RulebookId } from '#shared/vocabulary.ts'
import { paragraph, type Column } from './blocks.ts'
import type { Block, Cell, Text } from './document.ts'
import type { Params, Picker } from './paper.ts'
import { show } from './render/text.ts'
import { WORDS } from './words.ts'

const UNKNOWN = m('The venue has no {thing} “{id}”.', 'Nie znaleziono w tej giełdzie: {thing} „{id}”.')
const NOT_DELIVERED = m('not delivered', 'nie doręczono')
const WITHDRAWN = m('withdrawn', 'wycofano')
const DAYS_OFFERED = 92

export function unknownThing(thing: Extract<Term, `thing.${string}`>, id: string | undefined): Problem {
  return new Problem(UNKNOWN, { thing: { term: thing }, id: id ?? '' })
}

/** The record that a request names, or a problem that says there is none. */
export function recordOf<Item>(
  table: Table<Item>,
  thing: Parameters<typeof unknownThing>[0],
  id: string | undefined,
): Item {
  const record = id === undefined ? undefined : table.find(id)
  if (record === undefined) throw unknownThing(thing, id)
  return record
}

/** For a picker: the live records and those of the last three months, newest first. */
export function recent<Item>(state: State, table: Table<Item>): Item[] {
  const lately = table.onDates(addDays(state.today, -DAYS_OFFERED), state.today)
  const listed = new Set(lately)
  return [...table.live.values().filter((item) => !listed.has(item)), ...lately].toReversed()
}

export const memberName = (state: State, id: string): string => state.members.get(id)?.details.name || id

export const recipientName = (state: State, { to, member }: Pick<Recipient, 'to' | 'member'>): Text =>
  member === null ? { term: `audience.${to}` } : memberName(state, member)

/** How a notice stands with a recipient whom it has not reached. */
export const undelivered = (status: Recipient['status']): Text => (status === 'owed' ? NOT_DELIVERED : WITHDRAWN)

export const memberPicker = (without?: Message): Picker => ({
  label: WORDS.member,
  without,
  choices: (state) =>
    [...state.members.keys()]
      .map((id) => ({ value: id, label: [...new Set([memberName(state, id), id])].join(' · ') }))
      .toSorted((a, b) => a.label.localeCompare(b.label, 'pl')),
})

/** Several texts as one; those that are absent are left out. */
export const together = (parts: (Cell | false | undefined)[], separator = ', '): Sentence =>
  inBothLanguages((language) =>
    parts
      .flatMap((part) =>
        part === null || part === false || part === undefined || part === '' ? [] : show(language, part),
      )
      .join(separator),
  )

/** A notice's body, whose paragraphs are parted by blank lines in both languages. */
export const paragraphsOf = ({ finished }: Sentence): Block[] =>
  finished.en
    .split('\n\n')
    .map((_, index) => paragraph(inBothLanguages((language) => finished[language].split('\n\n')[index] ?? '')))

export const periodOf = ({ date, to }: Params): Text =>
  date === to ? { date } : together([{ date }, { date: to }], ' – ')

/** `§47a.2–3`, or the rule's id where it is only our ruling. */
export const cited = (rule: string, rulebook: RulebookId | null, basis?: unknown): Sentence =>
  inBothLanguages((language) => citation(rule, rulebook, language, basis) ?? rule)

/** When a step was taken, when it was typed if that differs (COR-4), and by whom; null if it was not. */
export const stamped = (stamp: Stamp | null | undefined): Sentence | null =>
  stamp ? joined([whenTaken(stamp), whoDecided(stamp)]) : null

/** For a sheet, where a percentage may be a bare number. */
export const inPercent = <Row>(plain: Column<Row>): Column<Row> => ({
  ...plain,
  title: together([plain.title, '(%)'], ' '),
})

export const money = (grosze: number | string | null | undefined): Value | null =>
  grosze === null || grosze === undefined ? null : { money: grosze }
