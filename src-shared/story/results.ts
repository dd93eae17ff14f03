import type { Figure, FigureChange, NamedPart } from '../records/results.ts'
import { m, type Message, type Sentence } from '../text/message.ts'
import { sentence, type Value } from '../text/translate.ts'
import { joined } from './phrases.ts'

const OF_MARKET = m('{market} session results', 'wyniki sesji {market}')

/** `RIF session results`, `public OTC results` */
export const tellPublication = ({ publication, market }: NamedPart): Value =>
  market ? sentence(OF_MARKET, { market }) : { term: `publication.${publication}` }

export const FIGURE_NAMES: Readonly<Record<FigureChange['figure'], Message>> = {
  index: m('mean price', 'kurs średni'),
  fixing: m('fixing price', 'kurs jednolity'),
  open: m('opening price', 'kurs otwarcia'),
  close: m('closing price', 'kurs zamknięcia'),
  min: m('lowest price', 'kurs min'),
  max: m('highest price', 'kurs max'),
  settlement: m('settlement price', 'kurs rozliczeniowy'),
  quantity: m('quantity', 'ilość'),
  value: m('value', 'wartość'),
  trades: m('number of trades', 'liczba transakcji'),
  tge24: m('TGe24 index', 'indeks TGe24'),
}

/** The headings of a table of corrected figures. */
export const CHANGE_COLUMNS = {
  of: m('Concerns', 'Dotyczy'),
  figure: m('Figure', 'Pozycja'),
  before: m('Was', 'Było'),
  after: m('Is', 'Jest'),
}

/** The instrument, or the date of a TGe24 value. */
export const changeSubject = (change: FigureChange): Value =>
  change.figure === 'tge24' ? { date: change.date } : change.instrument

const CHANGE = m('{of}, {figure}: {before} → {after}', '{of}, {figure}: {before} → {after}')
const shown = (figure: Figure): Value => figure ?? '–'

export const tellFigureChanges = (changes: readonly FigureChange[]): Sentence =>
  joined(
    changes.map((change) =>
      sentence(CHANGE, {
        of: changeSubject(change),
        figure: sentence(FIGURE_NAMES[change.figure]),
        before: shown(change.before),
        after: shown(change.after),
      }),
    ),
    '; ',
  )
