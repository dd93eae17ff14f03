import { tradedMarkets } from '#main/engine/clearing/hand-over.ts'
import { releasesOf } from '#main/engine/clearing/releases.ts'
import type { State } from '#main/engine/state/state.ts'
import { namePart, type ResultsPart } from '#shared/records/results.ts'
import type { Stamp } from '#shared/records/stamp.ts'
import type { Day } from '#shared/records/venue.ts'
import { tellPublication } from '#shared/story/results.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { endOfDay, isInEarlierMinute, type Instant } from '#shared/time.ts'
import type { Cell, Text } from '../document.ts'
import { stamped, together } from '../parts.ts'
import { AT_DAY_END, isByClock } from './day-end.ts'

const TEXT = {
  opened: m('Day opened', 'Otwarcie dnia'),
  accepted: m('OTC acceptance', 'Akceptacja transakcji pozasesyjnych'),
  handedOver: m('{market} handed over', 'Przekazanie {market} do Izby'),
  published: m('Published: {what}', 'Publikacja: {what}'),
  posted: m('on the public page from {at}', 'na stronie publicznej od {at}'),
  unposted: m('not on the public page', 'nie trafiły na stronę publiczną'),
  closed: m('Day closed', 'Zamknięcie dnia'),
}

export interface DayStep {
  title: Text
  stamp: Stamp | null | undefined
  atDayEnd?: boolean
  /** When the public page got a publication that waited for it; Infinity while it still waits. */
  postedAt?: Instant
}

export const partsOf = ({ sessions, hasOtcResults }: Day): ResultsPart[] =>
  hasOtcResults ? [...sessions, 'otc-parties', 'otc-public'] : sessions

/** The steps that every day has, whenever they were taken. */
export function stepsOf(state: State, day: Day): DayStep[] {
  const publications = partsOf(day).map((part): DayStep => {
    const [first] = releasesOf(state, day, part)
    return {
      title: sentence(TEXT.published, { what: tellPublication(namePart(part)) }),
      stamp: first?.stamp,
      postedAt: first?.awaitsPage ? Infinity : (first?.postedAt ?? undefined),
    }
  })
  const byAnybody = (title: Text, stamp: DayStep['stamp']): DayStep => ({
    title,
    stamp,
    atDayEnd: isByClock(day, stamp),
  })
  return [
    { title: TEXT.opened, stamp: day.opened },
    ...(day.kinds.RPM === 'otc' ? [byAnybody(TEXT.accepted, day.accepted)] : []),
    ...publications,
    ...tradedMarkets(day).map((market) => byAnybody(sentence(TEXT.handedOver, { market }), day.handedOver[market])),
    { title: TEXT.closed, stamp: day.closed },
  ]
}

/** Who took the step and when, as it stood at `until`. */
export function tellStep({ stamp, postedAt, atDayEnd }: DayStep, until: Instant = Infinity): Cell {
  if (!stamp || stamp.at > until) return null
  if (atDayEnd) return AT_DAY_END
  if (postedAt === undefined) return stamped(stamp)
  if (postedAt === Infinity || postedAt > until) return together([stamped(stamp), TEXT.unposted], '; ')
  const posted = isInEarlierMinute(stamp.at, postedAt) && sentence(TEXT.posted, { at: { dateTime: postedAt } })
  return together([stamped(stamp), posted], '; ')
}

export const stepFacts = (state: State, day: Day): [Text, Cell][] =>
  stepsOf(state, day).map((step) => [step.title, tellStep(step, endOfDay(day.date))])
