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

export const REASON = m(' Reason: “{value}”.', ' Przyczyna: „{value}”.')

const STAMP = {
  decided: m('Decided by {value}.', 'Decyzja: {value}.'),
  reference: m('Ref. {value}.', 'Nr dokumentu: {value}.'),
  reason: m('Reason: “{value}”.', 'Przyczyna: „{value}”.'),
  note: m('Note: “{value}”.', 'Uwaga: „{value}”.'),
}

/** The chair is whose decision it is unless another is named, so that goes without saying. */
export function tellStamp(stamp: Stamp | Reasoned): (Sentence | '')[] {
  const decider = stamp.decider && `(${stamp.decider})`
  // The entry that it stands in bears the time of typing, so the decision's own is told where it differs (COR-4).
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
