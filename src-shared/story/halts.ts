import type { Restriction } from '../records/supervision.ts'
import { formatNumber } from '../text/format.ts'
import { m, type Sentence } from '../text/message.ts'
import { sentence, type Value } from '../text/translate.ts'
import type { Instant } from '../time.ts'
import type { Unit } from '../vocabulary.ts'
import { ifGiven, inBothLanguages, joined } from './phrases.ts'

const TEXT = {
  until: m('until {until}', 'do {until}'),
  untilLifted: m('until further notice', 'do odwołania'),
  expected: m('until further notice, expected to end at {until}', 'do odwołania, przewidywane wznowienie: {until}'),
  start: m('it starts at {value}', 'początek o {value}'),
  end: m('it closes at {value}', 'koniec o {value}'),
  cap: m('an order may hold at most {value}', 'w zleceniu najwyżej {value}'),
  validities: m('only these validities are allowed: {value}', 'dozwolone rodzaje ważności: {value}'),
  rights: m(
    '{count} {quantity, plural, one {right} other {rights}}',
    '{count} {quantity, plural, one {prawo} few {prawa} many {praw} other {prawa}}',
  ),
}

export function tellSuspensionEnd({ until, lapses }: { until: Instant | null; lapses: boolean }): Sentence {
  if (until === null) return sentence(TEXT.untilLifted)
  return sentence(lapses ? TEXT.until : TEXT.expected, { until: { dateTime: until } })
}

export const tellNewHours = ({ start, end }: { start: Instant | null; end: Instant | null }): Sentence =>
  joined([ifGiven(TEXT.start, start !== null && { time: start }), ifGiven(TEXT.end, end !== null && { time: end })])

/** A cap on instruments of different or unknown units can be given only in rights. */
function capIn(quantity: number, [unit, ...others]: readonly Unit[]): Value {
  if (unit && others.every((other) => other === unit)) return { quantity, unit }
  return sentence(TEXT.rights, { quantity, count: inBothLanguages((language) => formatNumber(language, quantity)) })
}

export function tellRestriction(terms: Omit<Restriction, 'imposed'>, units: readonly Unit[]): Sentence {
  const { maxQuantity, validities } = terms
  const allowed = validities && joined(validities.map((validity) => ({ term: `validity.${validity}` })))
  return joined(
    [ifGiven(TEXT.cap, maxQuantity !== null && capIn(maxQuantity, units)), ifGiven(TEXT.validities, allowed)],
    '; ',
  )
}

/** Stands where another suspension names who decided it: nobody decides the one after downtime (LIVE-2). */
export const AFTER_DOWNTIME = m('automatic, after downtime', 'samoczynnie, po przerwie')
