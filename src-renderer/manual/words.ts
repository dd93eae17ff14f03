import { m } from '#shared/text/message.ts'

export const MANUAL = m('Manual', 'Podręcznik')
