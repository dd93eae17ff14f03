import { command, date, id, listOf, percent, price, quantity, serial, text, time } from './fields.ts'

const parties = { member: id, instruments: listOf(id) }

export const marketMakerCommands = [
  command('marketmaker.appoint', {
    ...parties,
    minQuantity: quantity.optional(),
    maxSpread: price.optional(),
    presence: percent.optional(),
  }),
  command('marketmaker.sign', { ...parties, minQuantity: quantity, maxSpread: price, presence: percent }),
  command('marketmaker.correct', { agreement: serial, signedAt: time, reason: text }),
  command('marketmaker.confirm', { agreement: serial }),
  command('marketmaker.terminate', { agreement: serial, lastDay: date, reason: text.optional() }),
] as const
