import { dismissProblems, navigate, request, switchVenue } from '#renderer/kit/index.ts'
import type { RehearsedOn } from '#shared/api/rehearsal-venue.ts'
import { startDrillMethod } from '#shared/api/rehearsal.ts'
import type { Entrant } from '#shared/training/sitting.ts'
import { chosenEntrant } from '../training/index.ts'
import { chosenVenue } from './chosen-venue.ts'
import { ROUTES } from './words.ts'

export function enterRehearsal(venue: string, route: string): void {
  dismissProblems()
  switchVenue(venue)
  navigate(route)
}

/** Unless told otherwise, for the trainee and on the venue that are chosen above the drills. */
export async function startDrill(
  drill: string,
  seed?: string,
  how: Entrant & { on?: RehearsedOn } = { ...chosenEntrant(), on: chosenVenue() },
): Promise<void> {
  enterRehearsal(await request(startDrillMethod, { drill, seed, ...how }), ROUTES.briefing)
}
