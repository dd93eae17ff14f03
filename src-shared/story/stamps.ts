import { takenAt, typedAt, type Stamp } from '../records/stamp.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence } from '../text/translate.ts'
import { dateOf } from '../time.ts'
import { joined } from './phrases.ts'

export const TYPED_AT = m('(entered {at})', '(wpisano {at})')
const TYPED_BY = m('entered by {person}', 'wpis: {person}')

/** COR-4: `13.06.2017 09:15 (entered 10:30)` */
export function whenTaken(stamp: Stamp): Sentence {
  const taken = takenAt(stamp)
  const typed = typedAt(stamp)
  const beside =
    typed !== null &&
    sentence(TYPED_AT, { at: dateOf(typed) === dateOf(taken) ? { time: typed } : { dateTime: typed } })
  return joined([{ dateTime: taken }, beside], ' ')
}

/** `the Board (J. Nowak, 12/2017), entered by …` */
export function whoDecided(stamp: Stamp): Sentence {
  const particulars = [stamp.decider, stamp.ref].filter(Boolean).join(', ')
  const authority = joined([{ term: `authority.${stamp.by}` }, particulars && `(${particulars})`], ' ')
  return joined([authority, stamp.typedBy && sentence(TYPED_BY, { person: stamp.typedBy })])
}
