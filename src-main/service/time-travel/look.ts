import { randomUUID } from 'node:crypto'
import type { Cut } from '#main/store/past.ts'
import { lookId } from '#shared/api/time-travel.ts'
import { Problem } from '#shared/problem.ts'
import { sentence } from '#shared/text/translate.ts'
import { IN_THE_PAST } from '../access/read-only.ts'
import { OpenVenue } from '../open-venue.ts'
import type { Connection } from '../people/connection.ts'
import { inShortTurns } from '../short-turns.ts'
import type { Workstation } from '../workstation.ts'
import { settingsAt } from './branch.ts'

/** A desk that is closed leaves its look behind, so the oldest make room. */
const MOST_LOOKS = 8

/** Opens a venue as it stood, in memory and over the venue's own file. Each connection has one look at a time. */
export async function openLook(
  workstation: Workstation,
  origin: OpenVenue,
  cut: Cut,
  looker: Connection,
): Promise<OpenVenue> {
  const stored = await inShortTurns(origin, origin.stored.stepsBackTo(cut, new Problem(IN_THE_PAST)))
  for (const [name, value] of settingsAt(origin, cut)) stored.settings.set(name, value)
  const look = new OpenVenue(lookId(origin.id, randomUUID().slice(0, 8)), stored)
  look.origin = origin
  look.openedBy = looker.id
  look.freeze(sentence(IN_THE_PAST))

  const looks = workstation.venues.filter((venue) => venue.origin !== null)
  const others = looks.filter((former) => former.openedBy !== looker.id).slice(1 - MOST_LOOKS)
  for (const former of looks) if (!others.includes(former)) workstation.closeVenue(former)
  workstation.add(look)
  return look
}
