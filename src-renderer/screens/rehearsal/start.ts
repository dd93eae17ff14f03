import { navigate, request, switchVenue } from '#renderer/kit/index.ts'
import { startDrillMethod } from '#shared/api/rehearsal.ts'
import { ROUTES } from './words.ts'

export function enterRehearsal(venue: string, route: string): void {
  switchVenue(venue)
  navigate(route)
}

export async function startDrill(drill: string, seed?: string): Promise<void> {
  enterRehearsal(await request(startDrillMethod, { drill, seed }), ROUTES.briefing)
}
