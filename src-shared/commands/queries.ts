import { command, date, id } from './fields.ts'

export const queryCommands = [
  command('show.instrument', { instrument: id }),
  command('show.book', { instrument: id }),
  command('show.order', { member: id, id }),
  command('show.account', { member: id, instrument: id.optional() }),
  command('show.deal', { id }),
  command('show.shortfall', { id }),
  command('show.tpr', { id }),
  command('show.suspension', { id }),
  command('show.case', { id }),
  command('show.results', { instrument: id, date: date.optional() }),
  command('show.duties', {}),
] as const
