import { z } from 'zod'
import { readGrosze, type Grosze } from '../money.ts'
import { isDate, readInstant, readTimeOfDay } from '../time.ts'
import { AUTHORITIES, MARKETS } from '../vocabulary.ts'

/** NUM-4 */
export const BOUNDS = { priceGrosze: 1e7, quantity: 1e10, valueGrosze: 1e12, holding: 1e12 } as const

/** Well above real use. They keep one command from holding up the market, or a paper from printing. */
export const SIZE_LIMITS = { idLength: 200, textLength: 10_000, listLength: 10_000, batchLength: 50_000 } as const

// Each field's error is the name of the reason (src-shared/refusals) that explains it.

function decimal(least: Grosze, most: Grosze, error: string): z.ZodType<Grosze, string | number> {
  function read(value: unknown): Grosze {
    const grosze = typeof value === 'string' || typeof value === 'number' ? readGrosze(value) : null
    return grosze !== null && grosze >= least && grosze <= most ? grosze : NaN
  }
  // Not a transform, whose compiled form makes several objects for each value.
  return z.custom<string | number>().overwrite(read).pipe(z.number(error))
}

export const price = decimal(1, BOUNDS.priceGrosze, 'field-price')
export const amount = decimal(0, BOUNDS.valueGrosze, 'field-amount')
/** In hundredths of a percent. */
export const percent = decimal(1, 100_00, 'field-percent')

export const quantity = z.int('field-quantity').min(1, 'field-quantity').max(BOUNDS.quantity, 'field-quantity')
export const holding = z.int('field-holding').min(0, 'field-holding').max(BOUNDS.holding, 'field-holding')
export const serial = z.int('field-number').min(1, 'field-number')

export const id = z.string('field-text').min(1, 'field-text').max(SIZE_LIMITS.idLength, 'field-too-long')
export const freeText = z.string('field-text').max(SIZE_LIMITS.textLength, 'field-too-long')
export const text = freeText.regex(/\S/, 'field-text')
export const sha256 = z.string('field-text').regex(/^[0-9a-f]{64}$/, 'field-text')
export const flag = z.boolean('field-flag')
export const market = z.enum(MARKETS)

export const date = z.string('field-date').refine(isDate, 'field-date')
/** It stays text, because a time without a date takes the clock's. */
export const time = z.string('field-time').refine((value) => readInstant(value, '2017-06-13') !== null, 'field-time')
export const timeOfDay = z.string('field-time-of-day').transform((value, context) => {
  const read = readTimeOfDay(value)
  if (read !== null) return read
  context.issues.push({ code: 'custom', message: 'field-time-of-day', input: value })
  return z.NEVER
})

/** It may be empty. */
export const anyListOf = <Item extends z.ZodType>(
  item: Item,
  most: number = SIZE_LIMITS.listLength,
): z.ZodArray<Item> => z.array(item, 'field-list').max(most, 'field-too-many')

export const listOf = <Item extends z.ZodType>(item: Item, most?: number): z.ZodArray<Item> =>
  anyListOf(item, most).min(1, 'field-list')

/** Exactly one of the two is given. */
export const scope = { instruments: listOf(id).optional(), market: market.optional() }

const envelope = {
  at: freeText.optional(),
  by: z.enum(AUTHORITIES).optional(),
  ref: freeText.optional(),
  note: freeText.optional(),
  /** Who took the decision, and when (LIVE-6). */
  decider: text.optional(),
  decidedAt: time.optional(),
  /** The request that this decision answers. */
  answers: serial.optional(),
  expect: z.unknown().optional(),
}

type CommandSchema<Name extends string, Shape extends z.ZodRawShape> = z.ZodObject<
  typeof envelope & { cmd: z.ZodLiteral<Name> } & Shape,
  z.core.$strict
>

export function command<Name extends string, Shape extends z.ZodRawShape>(
  name: Name,
  shape: Shape,
): CommandSchema<Name, Shape> {
  return z.strictObject({ ...envelope, cmd: z.literal(name), ...shape })
}

export type Envelope = z.output<z.ZodObject<typeof envelope>>
