import { navigate, request, routeTo, switchVenue, useIsLive, useIsWritable, useViewState } from '#renderer/kit/index.ts'
import { useSession } from '#renderer/stores/session.ts'
import { terminalServerView } from '#shared/api/terminal-server.ts'
import { rehearseMethod, venuesView, type ListedVenue, type Venues } from '#shared/api/venues.ts'
import { m } from '#shared/text/message.ts'

export const WORDS = {
  title: m('Venue', 'Giełda'),
  rehearse: m('Open a rehearsal', 'Otwórz próbę'),
  setUp: m('Set up a live venue…', 'Uruchom giełdę rzeczywistą…'),
  toLive: m('Go to the live venue', 'Przejdź do giełdy rzeczywistej'),
  people: m('People', 'Osoby'),
  mandates: m('Who may decide', 'Uprawnieni do decyzji'),
  recovery: m('After downtime', 'Po przerwie w działaniu'),
}

export const SET_UP = routeTo(['venue', 'set-up'])
export const RECOVERY = routeTo(['venue', 'recovery'])

export const useVenues = (): Venues | undefined => useViewState(venuesView, {}).data

export const useLiveVenue = (): ListedVenue | undefined =>
  useVenues()?.open.find(({ mode, isCopy }) => mode === 'live' && !isCopy)

/** A rehearsal's members are simulated, and need no terminal. */
export const useIsTerminalOff = (): boolean =>
  useViewState(terminalServerView, useIsLive() ? {} : null).data?.url === null

/** Only to hide what would be refused. A rehearsal's desk may do everything. */
export function useIsAdministrator(): boolean {
  const session = useSession()
  return useIsWritable() && (session?.mode === 'rehearsal' || session?.who?.role === 'administrator')
}

/** A route may name a record that the other venue lacks. */
export function goTo(venue: string): void {
  navigate(routeTo('today'))
  switchVenue(venue)
}

export const rehearse = async (): Promise<void> => goTo((await request(rehearseMethod, {})).venue)
