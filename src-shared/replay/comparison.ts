import { z } from 'zod'
import { m, type Message, type Sentence } from '../text/message.ts'
import type { Instant, IsoDate } from '../time.ts'
import type { Unit } from '../vocabulary.ts'

// oxfmt-ignore
export const MEASURES = [
  'fixing', 'index', 'settlement', 'volume', 'trades', 'balancings', 'refused', 'otcIndex', 'otcVolume',
] as const
export type Measure = (typeof MEASURES)[number]

/** A price is in grosze, and a volume in rights or contracts. */
export const MEASURE_KINDS: Record<Measure, 'price' | 'volume' | 'count'> = {
  fixing: 'price',
  index: 'price',
  settlement: 'price',
  volume: 'volume',
  trades: 'count',
  balancings: 'count',
  refused: 'count',
  otcIndex: 'price',
  otcVolume: 'volume',
}

export const MEASURE_NAMES: Record<Measure, Message> = {
  fixing: m('Fixing price', 'Kurs jednolity'),
  index: m('Session index', 'Indeks sesyjny'),
  settlement: m('Settlement price', 'Kurs rozliczeniowy'),
  volume: m('Session volume', 'Wolumen sesyjny'),
  trades: m('Session trades', 'Transakcje sesyjne'),
  balancings: m('Balancings', 'Równoważenia'),
  refused: m('Refused orders', 'Odrzucone zlecenia'),
  otcIndex: m('OTC index', 'Indeks pozasesyjny'),
  otcVolume: m('OTC volume', 'Wolumen pozasesyjny'),
}

/** One instrument's day. What it had none of is left out. */
export const DAY_FIGURES = z.object({
  date: z.string(),
  instrument: z.string(),
  unit: z.enum(['MWh', 'toe', 'contract']),
  figures: z.partialRecord(z.enum(MEASURES), z.number()),
})
export type DayFigures = z.infer<typeof DAY_FIGURES>

/** One figure on both sides. Only a price can be null. */
export interface Compared {
  /** Null for all the days together. */
  date: IsoDate | null
  instrument: string
  unit: Unit
  measure: Measure
  real: number | null
  replayed: number | null
}

export const differs = ({ real, replayed }: Compared): boolean => real !== replayed

export const differenceOf = ({ real, replayed }: Compared): number | null =>
  real === null || replayed === null ? null : replayed - real

export const percentOf = ({ real, replayed }: Compared): number | null =>
  real && replayed !== null ? (100 * (replayed - real)) / real : null

export interface RefusedStep {
  at: Instant
  /** Its row in the log, or its entry in the journal. */
  place: Sentence
  what: Sentence
  why: Sentence
  /** The real day refused it too. */
  wasRefused: boolean
}

export interface Comparison {
  title: Sentence
  source: Sentence
  /** A log says nothing of what came of it, so it is compared with itself under the rules as they were. */
  against: 'record' | 'log'
  /** What the amendments changed, each with its old and new value. */
  changes: Sentence[]
  /** Where the record ended before the last day did, the moment up to which that day is compared. */
  cutAt: Instant | null
  /** When a trainee had the desk. */
  desk: { from: Instant; to: Instant } | null
  /** Over all instruments and the days played out. */
  counts: Record<'trades' | 'balancings' | 'refused', { real: number; replayed: number }>
  /** Empty for a single day. */
  totals: Compared[]
  days: Compared[]
  sent: number
  refused: { count: number; first: RefusedStep[] }
  unread: { count: number; faults: Sentence[] }
}

export const REPLAY_WORDS = {
  title: m('What if?', 'Co by było, gdyby?'),
  source: m('Orders from', 'Źródło zleceń'),
  changes: m('Rules changed', 'Zmienione zasady'),
  unchanged: m('None', 'Żadne'),
  cutAt: m('Compared only until', 'Porównano tylko do'),
  desk: m('A trainee had the desk', 'Sesję prowadziła osoba szkolona'),
  measure: m('Figure', 'Wielkość'),
  replayed: m('In the replay', 'W powtórce'),
  difference: m('Difference', 'Różnica'),
  totals: m('All days together', 'Wszystkie dni łącznie'),
  days: m('Day by day', 'Dzień po dniu'),
  refused: m('Refused', 'Odrzucone'),
  unread: m('Unread rows', 'Nieodczytane wiersze'),
  place: m('In the source', 'Miejsce w źródle'),
  what: m('What was sent', 'Co wysłano'),
  why: m('Why it was refused', 'Powód odrzucenia'),
  alsoThen: m('Refused then too', 'Wtedy też odrzucone'),
  noneRefused: m('Nothing was refused.', 'Niczego nie odrzucono.'),
  noFigures: m('No day that has been played out had any trading.', 'W żadnym z rozegranych dni nie było obrotu.'),
  same: m('Every figure is the same on both sides.', 'Wszystkie wielkości są takie same po obu stronach.'),
  sent: m(
    'Refused: {refused, number} of the {sent, number} orders, cancellations and decisions sent. “Refused orders” counts only new and changed orders.',
    'Odrzucono {refused, number} z {sent, number} zleceń, anulowań i decyzji. „Odrzucone zlecenia” to tylko zlecenia nowe i zmieniane.',
  ),
  onlyFirst: m('The first {count, number} are listed.', 'Lista obejmuje pierwsze {count, number}.'),
  caveat: m(
    'Members send the same orders at the same times. In reality, other rules or other decisions would have changed their orders too.',
    'Członkowie składają te same zlecenia w tych samych chwilach. W rzeczywistości na inne zasady lub inne decyzje odpowiedzieliby innymi zleceniami.',
  ),
}

export const REAL_SIDE: Record<Comparison['against'], Message> = {
  record: m('As it was', 'Jak było'),
  log: m('The log alone', 'Sam dziennik'),
}

export const LOG_ALONE = m(
  'A log holds no results, so the replay is compared with the same log played under the rules as they were, without incidents.',
  'Dziennik zleceń nie zawiera wyników, więc powtórkę porównuje się z tym samym dziennikiem rozegranym według dotychczasowych zasad i bez zdarzeń.',
)
