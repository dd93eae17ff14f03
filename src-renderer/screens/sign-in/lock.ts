import { request } from '#renderer/kit/index.ts'
import { lockMethod } from '#shared/api/session.ts'
import { m } from '#shared/text/message.ts'

export const LOCK = m('Lock the desk', 'Zablokuj stanowisko')

export const lockDesk = (): Promise<null> => request(lockMethod, {})
