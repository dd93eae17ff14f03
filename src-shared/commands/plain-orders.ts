import { readGrosze, type Grosze } from '../money.ts'
import { VALIDITIES } from '../vocabulary.ts'
import { BOUNDS, SIZE_LIMITS } from './fields.ts'
import type { CommandOf } from './index.ts'
import { isObject } from './read.ts'

// Nearly all of a day's commands are plain orders, and their schemas would cost a quarter of the engine's time. These
// short cuts accept only what the schemas do, and give the same result; on null, the schema decides and explains.

export type PlainOrder = CommandOf<'order.place' | 'order.modify' | 'order.cancel'>
type Input = Record<string, unknown>

const isId = (value: unknown): value is string =>
  typeof value === 'string' && value.length > 0 && value.length <= SIZE_LIMITS.idLength
const isOptionalId = (value: unknown): value is string | undefined => value === undefined || isId(value)
const isQuantity = (value: unknown): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= 1 && value <= BOUNDS.quantity
const given = (value: unknown): number => (value === undefined ? 0 : 1)

function priceOf(value: unknown): Grosze | null {
  const grosze = typeof value === 'string' ? readGrosze(value) : null
  return grosze !== null && grosze >= 1 && grosze <= BOUNDS.priceGrosze ? grosze : null
}

function countFields(input: Input): number {
  let count = 0
  for (const _ in input) count += 1
  return count
}

function readPlacing(input: Input): CommandOf<'order.place'> | null {
  const { at, member, id, instrument, side, quantity } = input
  const price = priceOf(input.price)
  const validity = input.validity === undefined ? undefined : VALIDITIES.find((word) => word === input.validity)
  if (countFields(input) !== 7 + given(at) + given(validity)) return null
  if (!isOptionalId(at) || !isId(member) || !isId(id) || !isId(instrument)) return null
  if ((side !== 'buy' && side !== 'sell') || !isQuantity(quantity) || price === null) return null
  return { cmd: 'order.place', at, member, id, instrument, side, quantity, price, validity }
}

function readModification(input: Input): CommandOf<'order.modify'> | null {
  const { at, member, id, quantity } = input
  const price = priceOf(input.price) ?? undefined
  if (countFields(input) !== 3 + given(at) + given(quantity) + given(price)) return null
  if (!isOptionalId(at) || !isId(member) || !isId(id) || (quantity !== undefined && !isQuantity(quantity))) return null
  return { cmd: 'order.modify', at, member, id, quantity, price }
}

function readCancellation(input: Input): CommandOf<'order.cancel'> | null {
  const { at, member, id } = input
  if (countFields(input) !== 3 + given(at) || !isOptionalId(at) || !isId(member) || !isId(id)) return null
  return { cmd: 'order.cancel', at, member, id }
}

export function readPlainOrder(input: unknown): PlainOrder | null {
  if (!isObject(input)) return null
  const { cmd } = input
  if (cmd === 'order.place') return readPlacing(input)
  if (cmd === 'order.cancel') return readCancellation(input)
  return cmd === 'order.modify' ? readModification(input) : null
}
