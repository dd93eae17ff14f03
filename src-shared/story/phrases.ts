import type { Recipient } from '../records/notices.ts'
import { takenAt, typedAt, type Reasoned, type Stamp } from '../records/stamp.ts'
import { formatMoney } from '../text/format.ts'
import { m, type Language, type Message, type Sentence } from '../text/message.ts'
import { formatValue, sentence, type Value } from '../text/translate.ts'

export const inBothLanguages = (write: (language: Language) => string): Sentence => ({
  finished: { en: write('en'), pl: write('pl') },
})

/** Leaves out the parts that are absent or empty. */
export const joined = (parts: readonly (Value | null | undefined | false)[], separator = ', '): Sentence =>
  inBothLanguages((language) =>
    parts.flatMap((part) => (part ? formatValue(language, part) || [] : [])).join(separator),
  )

/** The message with its `{value}`, or nothing if there is no value. */
export const ifGiven = (message: Message, value: Value | null | undefined | false): Sentence | '' =>
  value ? sentence(message, { value }) : ''

/** 150 hundredths are `1.5%`. */
export const percentage = (hundredths: number): Sentence =>
  inBothLanguages((language) => `${formatMoney(language, hundredths).replace(/[.,]?0{1,2}$/, '')}%`)

/** A member by its code, or else the audience. */
export const addresseeOf = ({ to, member }: Pick<Recipient, 'to' | 'member'>): Value =>
  member ?? { term: `audience.${to}` }

export const OF_MEMBER = m(' of {value}', ' członka {value}')
export const REASON = m(' Reason: “{value}”.', ' Przyczyna: „{value}”.')

const STAMP = {
  decided: m('Decided by {value}.', 'Decyzja: {value}.'),
  reference: m('Ref. {value}.', 'Nr dokumentu: {value}.'),
  reason: m('Reason: “{value}”.', 'Przyczyna: „{value}”.'),
  note: m('Note: “{value}”.', 'Uwaga: „{value}”.'),
}

/** A decision is the chair's unless another is named, so the chair alone is not mentioned. */
export function tellStamp(stamp: Stamp | Reasoned): (Sentence | '')[] {
  const decider = stamp.decider && `(${stamp.decider})`
  // The journal entry shows the time of typing, so the time of the decision is added where it differs (COR-4).
  const earlier = typedAt(stamp) !== null && { dateTime: takenAt(stamp) }
  const who = joined([{ term: `authority.${stamp.by}` }, decider], ' ')
  const decidedBy = (stamp.by !== 'chair' || decider || earlier) && joined([who, earlier])
  return [
    ifGiven(STAMP.reason, 'reason' in stamp && stamp.reason),
    ifGiven(STAMP.decided, decidedBy),
    ifGiven(STAMP.reference, stamp.ref),
    ifGiven(STAMP.note, stamp.note),
  ]
}
