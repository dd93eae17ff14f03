import { command, date, id, price, text } from './fields.ts'

export const contractCommands = [
  command('index.record', { date, value: price }),
  command('index.correct', { date, value: price, reason: text }),
  /** COR-3. A `lastDay` of null is the rulebook's. */
  command('instrument.correct', {
    instrument: id,
    lastDay: date.nullable().optional(),
    reference: price.optional(),
    reason: text,
  }),
  command('instrument.void', { instrument: id, reason: text }),
  command('contract.settle', { instrument: id }),
] as const
