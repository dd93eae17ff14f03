import { command, id, listOf, percent, price, quantity } from './fields.ts'

export const marketMakerCommands = [
  command('marketmaker.appoint', {
    member: id,
    instruments: listOf(id),
    minQuantity: quantity.optional(),
    maxSpread: price.optional(),
    presence: percent.optional(),
  }),
] as const
