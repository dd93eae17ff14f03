import { capitalised, type Translator } from '#renderer/kit/index.ts'
import type { Contract } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  contract: m('Contract', 'Kontrakt'),
  delivery: m('Delivery', 'Okres wykonania'),
  list: m('List a contract…', 'Wprowadź kontrakt…'),
  endBalancing: m('End balancing…', 'Zakończ równoważenie…'),
  daily: m('Daily settlement', 'Kursy rozliczeniowe'),
  index: m('TGe24 index', 'Indeks TGe24'),
}

const QUARTER = m('Q{quarter} {year}', '{roman} kwartał {year}')
const YEAR = m('Year {year}', 'Rok {year}')

/** `July 2017`, `Q3 2017` or `Year 2018`. */
export function periodName(t: Translator, { tenor, delivery }: Pick<Contract, 'tenor' | 'delivery'>): string {
  const year = delivery.slice(0, 4)
  const quarter = Math.ceil(Number(delivery.slice(5, 7)) / 3)
  if (tenor === 'year') return t(YEAR, { year })
  if (tenor === 'quarter') return t(QUARTER, { quarter, roman: quarter === 4 ? 'IV' : 'I'.repeat(quarter), year })
  return capitalised(
    new Date(delivery).toLocaleDateString(t.language, { month: 'long', year: 'numeric', timeZone: 'UTC' }),
  )
}

/** From hundredths of a percent. */
export const percentOf = (t: Translator, width: number): string => `${(width / 100).toLocaleString(t.language)}%`
