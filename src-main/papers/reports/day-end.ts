import type { Stamp } from '#shared/records/stamp.ts'
import type { Day } from '#shared/records/venue.ts'
import { m } from '#shared/text/message.ts'
import { endOfDay } from '#shared/time.ts'

export const AT_DAY_END = m('by itself, at the end of the day', 'samoczynnie, na koniec dnia')

/** A rehearsal's clock accepts and hands over what the chair has not. */
export const isByClock = ({ date }: Day, stamp: Stamp | null | undefined): boolean =>
  stamp?.at === endOfDay(date) && stamp.typedBy === null
