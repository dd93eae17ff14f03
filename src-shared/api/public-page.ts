import { noParams, view } from './endpoint.ts'
import type { Announcement, TerminalVenue } from './terminal.ts'

// The public's page (PUB-3). Its clock, quotes, books and results are the terminal's own views.

export const PUBLIC_PATH = '/public'

/** Anybody can connect, so it is given less than a terminal. */
export const PUBLIC_LIMITS = { messagesPerSecond: 20, views: 8, connections: 200, connectionsPerAddress: 16 } as const

export type PublicVenue = Pick<TerminalVenue, 'name' | 'mode' | 'instruments' | 'amendments'>

export const publicVenueView = view('public.venue', noParams).returning<PublicVenue>()

/** The last fortnight's that are meant for the public, newest first. */
export const publicAnnouncementsView = view('public.announcements', noParams).returning<Announcement[]>()
