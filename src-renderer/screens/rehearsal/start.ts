import { navigate, request, switchVenue } from '#renderer/kit/index.ts'
import { startDrillMethod } from '#shared/api/rehearsal.ts'
import type { Entrant } from '#shared/training/sitting.ts'
import { chosenEntrant } from '../training/index.ts'
import { ROUTES } from './words.ts'

export function enterRehearsal(venue: string, route: string): void {
  switchVenue(venue)
  navigate(route)
}

export async function startDrill(drill: string, seed?: string, entrant: Entrant = chosenEntrant()): Promise<void> {
  enterRehearsal(await request(startDrillMethod, { drill, seed, ...entrant }), ROUTES.briefing)
}
