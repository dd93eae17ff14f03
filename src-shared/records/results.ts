import type { Amount, Grosze } from '../money.ts'
import type { Instant, IsoDate } from '../time.ts'
import { MARKETS, type Market, type Publication } from '../vocabulary.ts'
import type { Stamp } from './stamp.ts'
import type { Listing } from './venue.ts'

export type ResultsKind = 'session' | 'otc'

/** PUB-1 for one instrument and date. Changes are percentages, against the last day with trades. */
export interface ResultLine {
  date: IsoDate
  listing: Listing
  indexName: string | null
  index: Grosze | null
  priceChange: number | null
  volumeChange: number | null
  fixing: Grosze | null
  /** Whether a draw set one of its prices (AUC-5). */
  drawn: boolean
  open: Grosze | null
  close: Grosze | null
  min: Grosze | null
  max: Grosze | null
  settlement: Grosze | null
  isSettled: boolean
  quantity: number
  value: Amount
  trades: number
  tprs: number
}

/** What is published by itself (PUB-2): one market's session results, or the OTC results for one audience. */
export const RESULTS_PARTS = [...MARKETS, 'otc-parties', 'otc-public'] as const
export type ResultsPart = (typeof RESULTS_PARTS)[number]

/** A part as commands and events name it. */
export interface NamedPart {
  publication: Publication
  market?: Market
}

export const namePart = (part: ResultsPart): NamedPart =>
  part === 'otc-parties' || part === 'otc-public' ? { publication: part } : { publication: 'session', market: part }

export const kindOfPart = (part: ResultsPart): ResultsKind => (namePart(part).market ? 'session' : 'otc')

/** The subject of the duty to publish or correct it: `session 2017-06-13 RIF`, `otc-public 2017-06-12`. */
export function publicationSubject({ publication, market }: NamedPart, date: IsoDate): string {
  return [publication, date, market].filter(Boolean).join(' ')
}

export function readPublicationSubject(subject: string): { part: ResultsPart; date: IsoDate } | undefined {
  const [publication, date, market] = subject.split(' ')
  const part = RESULTS_PARTS.find((each) => each === (market ?? publication))
  return part && date ? { part, date } : undefined
}

export interface Figures {
  lines: ResultLine[]
  /** The RIF's alone: TGe24 for each date since its previous session, as far as it is recorded. */
  indexValues: { date: IsoDate; value: Grosze }[]
}

export const LINE_FIGURES = [
  'index',
  'fixing',
  'open',
  'close',
  'min',
  'max',
  'settlement',
  'quantity',
  'value',
  'trades',
] as const

/** An amount, a count, or nothing. */
export type Figure = { money: Grosze | Amount } | number | null

export type FigureChange = { before: Figure; after: Figure } & (
  | { figure: (typeof LINE_FIGURES)[number]; instrument: string }
  | { figure: 'tge24'; date: IsoDate }
)

/** One publication of one part of a day's results, as it went out. */
export interface Release {
  number: number
  date: IsoDate
  part: ResultsPart
  stamp: Stamp
  /** Null in a file of format 1, which did not keep them: they are then read from the day's results. */
  figures: Figures | null
  /** What it corrects in the one before; empty for the first. */
  changes: FigureChange[]
  /** It is not complete until the public page in the reports folder has it. */
  awaitsPage: boolean
  postedAt: Instant | null
}
