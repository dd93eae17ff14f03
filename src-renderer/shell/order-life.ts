import { m } from '#shared/text/message.ts'
import { routeTo } from '../stores/route.ts'

export const ORDER_LIFE = m('Its history in the journal', 'Historia w dzienniku')

/** The journal, showing all that happened to one order. */
export const routeToLifeOf = (order: number): string => routeTo('journal', { search: `#${order}` })
