import { command, date, id, price, text } from './fields.ts'

export const contractCommands = [
  command('index.record', { date, value: price }),
  command('index.correct', { date, value: price, reason: text }),
  command('contract.settle', { instrument: id }),
] as const
