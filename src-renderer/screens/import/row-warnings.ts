import { useInstruments, useMembers, useT, type Translator, type Warning } from '#renderer/kit/index.ts'
import type { ImportedMember } from '#shared/files/reading.ts'
import { isFarFrom } from '#shared/improbable.ts'
import { readGrosze } from '#shared/money.ts'
import { unitsOf } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { checkPowerPrice } from '../markets/index.ts'
import { checkHolding, checkLimit, memberWarnings } from '../members/index.ts'
import { useBarringWarning } from '../membership/index.ts'
import { isApplied, type Line } from './plan.ts'

const MOST_NAMED = 5
const HUNDREDFOLD = 100
/** A holiday can halve the day-ahead price, and a heat wave double it. */
const FAR_FROM_OTHER_DAYS = 3

const TEXT = {
  more: m('More rows that are as far off: {count}.', 'Inne wiersze z równie dużą zmianą: {count}.'),
  hundredfold: m(
    '{count, plural, one {# figure changes} other {# figures change}} a hundredfold or more. Check the file’s unit and its decimal mark.',
    'Wartości, które zmienią się stukrotnie lub bardziej: {count}. Sprawdź jednostkę i znak dziesiętny w pliku.',
  ),
  outlier: m(
    'TGe24 for {date} is {value}, and the file’s middle value is {middle}.',
    'TGe24 za {date} wynosi {value}, a mediana w pliku {middle}.',
  ),
  markets: m(
    'The file gives other markets for {names}. They stay as they are: an admission is recorded on the member’s own page.',
    'Plik podaje inne rynki dla: {names}. Pozostaną bez zmian: dopuszczenie zapisuje się na stronie członka.',
  ),
}

/** A file in the wrong unit is wrong in every row, so only the first few are named. */
function firstFew(t: Translator, all: readonly Warning[]): Warning[] {
  const warnings = all.filter(Boolean)
  const count = warnings.length - MOST_NAMED
  return [...warnings.slice(0, MOST_NAMED), count > 0 && t(TEXT.more, { count })]
}

/** A figure that falls to nothing is queried too, but no slip of a unit does that. */
function isHundredfold({ meant, before }: Line): boolean {
  const after = Number(
    meant?.cmd === 'clearing.limit' ? meant.amount : meant?.cmd === 'clearing.holding' && meant.quantity,
  )
  return after > 0 && isFarFrom(after, Number(before), HUNDREDFOLD)
}

function indexWarnings(t: Translator, lines: readonly Line[]): Warning[] {
  const days = lines.flatMap(({ meant, change }) =>
    meant?.cmd === 'index.record'
      ? { date: meant.date, value: readGrosze(meant.value) ?? 0, isNew: change === 'new' }
      : [],
  )
  const middle = days.toSorted((a, b) => a.value - b.value)[Math.floor(days.length / 2)]?.value
  if (middle === undefined) return []
  const outliers = days
    .filter(({ value, isNew }) => isNew && isFarFrom(value, middle, FAR_FROM_OTHER_DAYS))
    .map(({ date, value }) => t(TEXT.outlier, { date: { date }, value: { money: value }, middle: { money: middle } }))
  return [checkPowerPrice(t, middle), ...firstFew(t, outliers)]
}

function hasOtherMarkets({ reading, meant }: Line): boolean {
  const written = reading.outcome === 'read' && reading.command.cmd === 'member.add' && reading.command.markets
  return Boolean(written && meant?.cmd === 'member.add' && String(written) !== String(meant.markets))
}

export function useRowWarnings(lines: readonly Line[]): Warning[] {
  const t = useT()
  const [unitOf, members] = [unitsOf(useInstruments()), useMembers()]
  function figureWarning({ meant, before }: Line): Warning {
    if (meant?.cmd === 'clearing.limit' && typeof before === 'string')
      return checkLimit(t, meant.member, meant.amount, before)
    if (meant?.cmd === 'clearing.holding' && typeof before === 'number')
      return checkHolding(t, meant, before, unitOf(meant.instrument))
    return null
  }
  const membersIn = (some: readonly Line[]): ImportedMember[] =>
    some.flatMap(({ meant }) => (meant?.cmd === 'member.add' ? meant : []))
  const barring = useBarringWarning(lines.flatMap(({ meant }) => (meant?.cmd === 'broker.add' ? meant.member : [])))
  const hundredfold = lines.filter(isHundredfold)
  const names = membersIn(lines.filter(hasOtherMarkets)).map(({ id }) => id)
  return [
    hundredfold.length > 0 && t(TEXT.hundredfold, { count: hundredfold.length }),
    ...firstFew(t, [...new Set([...hundredfold, ...lines])].map(figureWarning)),
    ...indexWarnings(t, lines),
    barring,
    names.length > 0 && t(TEXT.markets, { names: names.join(', ') }),
    ...memberWarnings(membersIn(lines.filter(isApplied)), members),
  ]
}
