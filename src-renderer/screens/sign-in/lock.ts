import { request } from '#renderer/kit/index.ts'
import { lockMethod } from '#shared/api/session.ts'
import { m } from '#shared/text/message.ts'
import { goTo } from '../venue/index.ts'

export const LOCK = m('Lock the desk', 'Zablokuj pulpit')

export const lockDesk = (): Promise<null> => request(lockMethod, {})

/** From a rehearsal, where the live venue is one click away. */
export async function lockLiveVenue(venue: string): Promise<void> {
  await request(lockMethod, {}, venue)
  goTo(venue)
}
