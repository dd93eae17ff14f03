import { parseStored } from '#main/store/stored-json.ts'
import type { VenueReader } from '#main/store/venue-reader.ts'
import { divideHalfUp } from '#shared/money.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal, type Refusal } from '#shared/refusals/index.ts'
import {
  MEASURE_KINDS,
  MEASURES,
  type Compared,
  type Comparison,
  type DayFigures,
  type Measure,
  type RefusedStep,
} from '#shared/replay/comparison.ts'
import { tellCommand } from '#shared/story/index.ts'
import { joined } from '#shared/story/phrases.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { addDays, dateOf, datesBetween, endOfDay, startOfMinute, type Instant, type IsoDate } from '#shared/time.ts'
import { isSimulated } from '../actor.ts'
import { figuresOf } from './figures.ts'
import { pieceIn, realDaysOf, replayOf, type Replay, type Step } from './recording.ts'

const TEXT = {
  noReplay: m(
    'Only a replay of a day can be compared with that day.',
    'Z prawdziwym dniem można porównać tylko jego powtórkę.',
  ),
  journal: m('the venue’s journal', 'dziennik giełdy'),
  entry: m('journal entry {row}', 'wpis {row} w dzienniku'),
  row: m('{table}, row {row}', '{table}, wiersz {row}'),
  andMore: m('{count} more', 'jeszcze {count}'),
}

const MOST_LISTED = 2000
const MOST_TABLES_NAMED = 5
const ENTRIES_PER_TURN = 250

export function requireReplay({ settings }: Pick<VenueReader, 'settings'>): Replay {
  const replay = replayOf(settings)
  if (!replay) throw new Problem(TEXT.noReplay)
  return replay
}

export function playedThrough({ from, to, endsAt }: Replay, now: Instant): IsoDate | null {
  const last = now >= endsAt ? to : addDays(dateOf(now), -1)
  return last < from ? null : last
}

type Refused = Step & { refusal: Refusal }

/** The steps that the journal shows as refused, and how many steps have come up. */
function* refusedSteps(venue: VenueReader, replay: Replay): Generator<void, { refused: Refused[]; sent: number }> {
  const refusals = new Map<string, { at: Instant; refusal: string }[]>()
  for (const { seq, at, sender, command, refusal } of venue.journal.rows(replay.afterEntry + 1)) {
    if (seq % ENTRIES_PER_TURN === 0) yield
    if (refusal === null || !isSimulated(sender)) continue
    const alike = refusals.get(command)
    if (alike) alike.push({ at, refusal })
    else refusals.set(command, [{ at, refusal }])
  }
  // From the end, since a step that an incident held up was refused later than its time, and a like one may be too.
  const refused: Refused[] = []
  let sent = 0
  for (let index = replay.pieces.length - 1; index >= 0; index--) {
    if ((replay.pieces[index - 1] ?? 0) > venue.state.now) continue
    for (const step of pieceIn(venue.settings, index).toReversed()) {
      if (step.at > venue.state.now) continue
      sent++
      const alike = refusals.size > 0 ? refusals.get(JSON.stringify(step.command)) : undefined
      const found = (alike?.at(-1)?.at ?? 0) >= step.at ? alike?.pop() : undefined
      if (found) refused.push({ ...step, refusal: parseStored<Refusal>(found.refusal) })
    }
    yield
  }
  return { refused: refused.toReversed(), sent }
}

function tellRefused({ at, command, table, row, refusal, wasRefused }: Refused, { tables }: Replay): RefusedStep {
  const number = String(row)
  return {
    at,
    place:
      table === undefined
        ? sentence(TEXT.entry, { row: number })
        : sentence(TEXT.row, { table: tables[table] ?? '', row: number }),
    what: tellCommand(command),
    why: tellRefusal(refusal),
    wasRefused: wasRefused ?? false,
  }
}

const INDEX_WEIGHTS: Partial<Record<Measure, Measure>> = { index: 'volume', otcIndex: 'otcVolume' }

/** Over several days, an index is the mean of theirs, weighted by volume. The other prices are a single day's. */
function over(days: readonly DayFigures[], measure: Measure, isTotal: boolean): number | null {
  const sum = (of: (figures: DayFigures['figures']) => bigint): bigint =>
    days.reduce((total, { figures }) => total + of(figures), 0n)
  if (MEASURE_KINDS[measure] !== 'price') return Number(sum((figures) => BigInt(figures[measure] ?? 0)))
  if (!isTotal) return days[0]?.figures[measure] ?? null
  const weight = INDEX_WEIGHTS[measure]
  const volume = weight ? sum((figures) => BigInt(figures[weight] ?? 0)) : 0n
  if (!weight || volume === 0n) return null
  return Number(
    divideHalfUp(
      sum((figures) => BigInt(figures[measure] ?? 0) * BigInt(figures[weight] ?? 0)),
      volume,
    ),
  )
}

function sideBySide(real: readonly DayFigures[], replayed: readonly DayFigures[], isTotal: boolean): Compared[] {
  const keyOf = ({ date, instrument }: DayFigures): string => (isTotal ? instrument : `${date} ${instrument}`)
  const [before, after] = [Map.groupBy(real, keyOf), Map.groupBy(replayed, keyOf)]
  const each = new Map([...real, ...replayed].map((day) => [keyOf(day), day]))
  return [...each.values()]
    .toSorted((a, b) => (isTotal ? 0 : a.date.localeCompare(b.date)))
    .flatMap((day) =>
      MEASURES.map((measure) => ({
        date: isTotal ? null : day.date,
        instrument: day.instrument,
        unit: day.unit,
        measure,
        real: over(before.get(keyOf(day)) ?? [], measure, isTotal),
        replayed: over(after.get(keyOf(day)) ?? [], measure, isTotal),
      })),
    )
    .filter((compared) => compared.real || compared.replayed)
}

function sourceOf({ tables, hasJournal }: Replay): Sentence {
  const rest = tables.length - MOST_TABLES_NAMED
  return joined([
    ...tables.slice(0, MOST_TABLES_NAMED),
    ...(rest > 0 ? [sentence(TEXT.andMore, { count: rest })] : []),
    ...(hasJournal ? [sentence(TEXT.journal)] : []),
  ])
}

/** The replay beside the real days, as far as they have been played out. It yields between short pieces of work. */
export function* comparisonOf(venue: VenueReader): Generator<void, Comparison> {
  const replay = requireReplay(venue)
  const last = playedThrough(replay, venue.state.now)
  const dates = last ? datesBetween(replay.from, last) : []
  const { figures, unread } = realDaysOf(venue.settings)
  const real = figures.filter(({ date }) => last !== null && date <= last)
  const { refused, sent } = yield* refusedSteps(venue, replay)
  const replayed = yield* figuresOf(venue.state, dates, refused)
  const first: RefusedStep[] = []
  for (const step of refused.slice(0, MOST_LISTED)) {
    first.push(tellRefused(step, replay))
    yield
  }
  const count = (measure: Measure): { real: number; replayed: number } => ({
    real: over(real, measure, true) ?? 0,
    replayed: over(replayed, measure, true) ?? 0,
  })
  return {
    title: replay.title,
    source: sourceOf(replay),
    against: replay.hasJournal ? 'record' : 'log',
    changes: replay.changes,
    cutAt: replay.endsAt < endOfDay(replay.to) - 1 ? startOfMinute(replay.endsAt) : null,
    desk: replay.desk,
    counts: { trades: count('trades'), balancings: count('balancings'), refused: count('refused') },
    totals: dates.length > 1 ? sideBySide(real, replayed, true) : [],
    days: sideBySide(real, replayed, false),
    sent,
    refused: { count: refused.length, first },
    unread,
  }
}
