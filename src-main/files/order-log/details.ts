import type { InputOf } from '#shared/commands/index.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { STOP_CONDITIONS } from '#shared/vocabulary.ts'
import { validity, type CellReader } from '../imports/cells.ts'
import { readMoment } from '../imports/moments.ts'
import { excerpt, textOf } from '../tables/sheet.ts'

type Terms = Pick<InputOf<'order.place'>, 'validity' | 'until' | 'local' | 'stop' | 'onBehalf'>

const UNKNOWN = m(
  '“{text}” is not a term of an order, as Parkiet’s export writes them',
  '„{text}” nie jest warunkiem zlecenia w postaci, w jakiej zapisuje je eksport z Parkietu',
)

const ON_BEHALF = /, (?:placed by the exchange|złożone przez giełdę): (.*)$/s
const UNTIL = /^(?:good until|do|timed to|czasowe do) (\d.*)$/
const LOCAL: string[] = Object.values(TERMS['order.local'])
const STOP = /^(.+): (\D+) ([\d ]+[.,]\d\d)$/
const CONDITIONS = new Map(
  STOP_CONDITIONS.flatMap((when) => Object.values(TERMS[`stop.${when}`]).map((words) => [words, when] as const)),
)

function stopIn(text: string): Terms['stop'] {
  const [, instrument, words = '', price = ''] = STOP.exec(text) ?? []
  const when = CONDITIONS.get(words)
  if (!when) throw new Problem(UNKNOWN, { text: excerpt(text) })
  return { when, price: price.replaceAll(' ', '').replace(',', '.'), instrument }
}

/** The `order-events` export tells a new order's terms in words, in either language. */
export const exportedTerms: CellReader<Terms> = (cell, context) => {
  const text = textOf(cell)
  const behalf = ON_BEHALF.exec(text)
  const [lifetime = '', ...rest] = text.slice(0, behalf?.index).split(', ')
  const end = UNTIL.exec(lifetime)?.[1]
  const { date = null, time = null } = end === undefined ? {} : readMoment(end)
  const until = date ?? time
  const terms: Terms = until ? { validity: date ? 'date' : 'timed', until } : { validity: validity(lifetime, context) }
  const condition = rest.filter((part) => !LOCAL.includes(part)).join(', ')
  if (rest.some((part) => LOCAL.includes(part))) terms.local = true
  if (condition) terms.stop = stopIn(condition)
  if (behalf) terms.onBehalf = behalf[1]
  return terms
}
