import { z } from 'zod'
import { date, id, price, quantity, serial } from '../commands/fields.ts'
import { printGrosze } from '../money.ts'
import { FAX_FORMS, ORDER_ERRORS } from '../vocabulary.ts'

// What a filled form's QR code says (docs/papers.md). It repeats the paper, and holds nothing that the paper does not.

const words = z.string().max(200).optional()
const digits = z.string().regex(/^\d+$/).transform(Number)
const count = digits.pipe(quantity)
const listed = z.string().transform((text) => text.split(','))
const trades = listed.pipe(z.array(digits.pipe(serial))).default([])
const errors = listed.pipe(z.array(z.enum(ORDER_ERRORS))).default([])
const consent = z.enum(['true', 'false']).transform((text) => text === 'true')

/** Each paper's mark and fields, in the code's order. Printed forms outlive a release: add only at the end. */
const LAYOUTS = {
  'otc-fax': {
    mark: 'F',
    fields: z.object({
      form: z.enum(FAX_FORMS),
      issuer: id,
      seller: id,
      buyer: id,
      instrument: id,
      quantity: count,
      price,
      account: words,
    }),
  },
  'tpr-request': {
    mark: 'T',
    fields: z.object({
      buyer: id,
      seller: id,
      instrument: id,
      quantity: count,
      price,
      date,
      buyAccount: words,
      sellAccount: words,
    }),
  },
  'cancellation-request': {
    mark: 'R',
    fields: z.object({ member: id, order: id, instrument: id, errors, trades, signedBy: words }),
  },
  'cancellation-withdrawal': {
    mark: 'W',
    fields: z.object({ member: id, order: id, instrument: id, trades, signedBy: words }),
  },
  'cancellation-statement': {
    mark: 'S',
    fields: z.object({
      member: id,
      instrument: id,
      trades,
      consent: consent.optional(),
      signedBy: words,
      reason: words,
    }),
  },
}

type Layouts = typeof LAYOUTS

/** A form's fields. Its price is in grosze, and what was left for a pen is absent. */
export type CodedForm = {
  [Paper in keyof Layouts]: { paper: Paper } & z.output<Layouts[Paper]['fields']>
}[keyof Layouts]
export type FormCode = CodedForm & { rehearsal: boolean }

const PREFIX = 'PARKIET'
const VERSION = '1'

type Written = string | number | boolean | (string | number)[] | undefined

function written(name: string, value: Written): string {
  if (name === 'price' && typeof value === 'number') return printGrosze(value)
  const text = [value ?? []].flat().join(',')
  return text.replaceAll(/[%|]/g, encodeURIComponent)
}

export function writeCode(code: FormCode): string {
  const { mark, fields } = LAYOUTS[code.paper]
  const values: Record<string, Written> = code
  const parts = Object.keys(fields.shape).map((name) => written(name, values[name]))
  return [PREFIX + VERSION, mark, code.rehearsal ? 'R' : 'L', ...parts].join('|').replace(/\|+$/, '')
}

/** Whether it claims to be a form's code, of any release. A letterhead may have a QR code of its own. */
export const isFormCode = (text: string): boolean => new RegExp(`^${PREFIX}\\d+\\|`).test(text)

/** Anyone can print a code, so each field is checked. Null unless all are sound. */
export function parseCode(text: string): FormCode | null {
  const [head, mark, mode, ...parts] = text.split('|')
  const [paper, layout] = Object.entries(LAYOUTS).find(([, each]) => each.mark === mark) ?? []
  if (head !== PREFIX + VERSION || !layout || (mode !== 'R' && mode !== 'L')) return null
  const given = Object.keys(layout.fields.shape).flatMap((name, index) => {
    const part = parts[index]
    return part ? [[name, part.replaceAll(/%(?:25|7C)/g, decodeURIComponent)] as const] : []
  })
  const { data } = layout.fields.safeParse(Object.fromEntries(given))
  return data ? ({ paper, rehearsal: mode === 'R', ...data } as FormCode) : null
}
