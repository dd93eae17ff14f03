import {
  kindOfPart,
  LINE_FIGURES,
  type Figure,
  type FigureChange,
  type Figures,
  type Release,
  type ResultLine,
  type ResultsPart,
} from '#shared/records/results.ts'
import type { IndexValue } from '#shared/records/contracts.ts'
import type { Day } from '#shared/records/venue.ts'
import { addDays, type IsoDate } from '#shared/time.ts'
import type { State } from '../state/state.ts'
import { resultLines } from './result-lines.ts'

/** The first publication of a part, and then its corrections. */
export const releasesOf = (state: State, day: Day, part: ResultsPart): Release[] =>
  (day.releases[part] ?? []).flatMap((number) => state.records.releases.find(number) ?? [])

export function latestRelease(state: State, day: Day, part: ResultsPart): Release | undefined {
  const number = day.releases[part]?.at(-1)
  return number === undefined ? undefined : state.records.releases.find(number)
}

export const awaitingPage = (state: State): Release[] =>
  [...state.records.releases.live.values()].filter(({ awaitsPage }) => awaitsPage)

/** PUB-3: a RIF session's results carry the TGe24 of its day, and of the days without a session before it. */
function indexValuesWith({ records }: State, date: IsoDate): IndexValue[] {
  let from = date
  while (records.days.find(addDays(from, -1))?.sessions.includes('RIF') === false) from = addDays(from, -1)
  return records.indexValues.onDates(from, date)
}

/** A part's figures as they stand now. */
export function figuresOf(state: State, date: IsoDate, part: ResultsPart): Figures {
  const kind = kindOfPart(part)
  return {
    lines: resultLines(state, kind, date).filter(({ listing }) => kind === 'otc' || listing.market === part),
    indexValues: part === 'RIF' ? indexValuesWith(state, date).map(({ date, value }) => ({ date, value })) : [],
  }
}

/** A part's figures as they went out. A TGe24 value that came later is out as soon as it is recorded (PUB-3). */
export function releasedFigures(state: State, { date, part, figures }: Release): Figures {
  if (!figures) return figuresOf(state, date, part)
  const indexValues = (part === 'RIF' ? indexValuesWith(state, date) : []).map(
    (index) =>
      figures.indexValues.find((released) => released.date === index.date) ?? {
        date: index.date,
        value: index.corrections[0]?.before.value ?? index.value,
      },
  )
  return { lines: figures.lines, indexValues }
}

function figureIn(line: ResultLine | undefined, name: (typeof LINE_FIGURES)[number]): Figure {
  if (name === 'quantity' || name === 'trades') return line?.[name] ?? 0
  const money = line?.[name] ?? null
  return money === null ? null : { money }
}

/** What a correction of this release would put right; empty while it is true. */
function changesSince(state: State, release: Release): FigureChange[] {
  const released = releasedFigures(state, release)
  const present = figuresOf(state, release.date, release.part)
  const lineChanges = present.lines.flatMap((line) => {
    const instrument = line.listing.code
    const earlier = released.lines.find(({ listing }) => listing.code === instrument)
    // An instrument that was listed afterwards has made no figure untrue.
    if (!earlier && line.trades === 0) return []
    return LINE_FIGURES.map((figure): FigureChange => ({
      instrument,
      figure,
      before: figureIn(earlier, figure),
      after: figureIn(line, figure),
    }))
  })
  const indexChanges = present.indexValues.map(({ date, value }): FigureChange => ({
    date,
    figure: 'tge24',
    before: { money: released.indexValues.find((each) => each.date === date)?.value ?? value },
    after: { money: value },
  }))
  return [...lineChanges, ...indexChanges].filter(
    ({ before, after }) => JSON.stringify(before) !== JSON.stringify(after),
  )
}

/** The same for a part of a day, which may be unpublished. */
export function uncorrected(state: State, day: Day, part: ResultsPart): FigureChange[] {
  const release = latestRelease(state, day, part)
  return release ? changesSince(state, release) : []
}
