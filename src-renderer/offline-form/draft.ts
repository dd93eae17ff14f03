import { BOUNDS } from '#shared/commands/fields.ts'
import { parseCode, type FormCode } from '#shared/forms/code.ts'
import type { Draft, OfflineData } from '#shared/forms/offline.ts'
import { divideHalfUp, printGrosze, readGrosze, type Grosze } from '#shared/money.ts'
import { formatDate, formatNumber } from '#shared/text/format.ts'
import type { Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf, type IsoDate } from '#shared/time.ts'
import type { Unit } from '#shared/vocabulary.ts'
import { readTypedAmount, readTypedDate, readTypedQuantity } from '../kit/fields/typed.ts'
import { TEXT } from './words.ts'

const RIGHTS_PER_UNIT = 1000n

export const emptyDraft = (): Draft => ({
  form: 'notification',
  seller: '',
  sellerCode: '',
  buyer: '',
  buyerCode: '',
  instrument: '',
  quantity: '',
  price: '',
  account: '',
  place: '',
  date: formatDate(dateOf(Date.now())),
})

/** The seller's account and place are its own. */
export const forBuyer = (draft: Draft): Draft => ({ ...draft, form: 'confirmation', account: '', place: '' })

/** The confirmation that answers a seller's code; null unless this file knows its parties and instrument. */
export function fromSellersLine(line: string, { members, instruments, rehearsal }: OfflineData): Draft | null {
  const code = parseCode(line.trim())
  if (code?.paper !== 'otc-fax' || code.form !== 'notification' || code.rehearsal !== rehearsal) return null
  const { seller, buyer, instrument, quantity, price } = code
  const areMembers = [seller, buyer].every((party) => members.some(({ id }) => id === party))
  if (!areMembers || !instruments.some((each) => each.code === instrument)) return null
  return forBuyer({ ...emptyDraft(), seller, buyer, instrument, quantity: String(quantity), price: printGrosze(price) })
}

/** A figure that is wrong is absent, and then there is no code. */
export interface Reading {
  unit: Unit
  quantity?: number
  price?: Grosze
  date?: IsoDate
  errors: Partial<Record<keyof Draft, Sentence>>
  value?: Sentence
  warning?: Sentence
  code?: FormCode
}

const upTo = (most: number, figure: number | null): number | undefined =>
  figure !== null && figure >= 1 && figure <= most ? figure : undefined

/** NUM-4, OTC-7 */
export function readDraft(draft: Draft, data: OfflineData): Reading {
  const listing = data.instruments.find(({ code }) => code === draft.instrument)
  const unit = listing?.unit ?? 'MWh'
  const quantity = upTo(BOUNDS.quantity, readTypedQuantity(draft.quantity, listing?.unit))
  const price = upTo(BOUNDS.priceGrosze, readGrosze(readTypedAmount(draft.price) ?? '0'))
  const date = readTypedDate(draft.date, dateOf(Date.now()).slice(0, 4)) ?? undefined
  const errors: Reading['errors'] = {}
  for (const chosen of ['seller', 'buyer', 'instrument'] as const) {
    if (!draft[chosen]) errors[chosen] = sentence(TEXT.choose)
  }
  if (!quantity) errors.quantity = sentence(TEXT.badQuantity, { most: formatNumber('pl', BOUNDS.quantity), unit })
  if (!price) errors.price = sentence(TEXT.badPrice, { most: { money: BOUNDS.priceGrosze } })
  if (!date) errors.date = sentence(TEXT.badDate)
  const reading: Reading = { unit, quantity, price, date, errors }
  if (!quantity || !price || !date || !listing) return reading

  const value = divideHalfUp(BigInt(quantity) * BigInt(price), RIGHTS_PER_UNIT)
  if (value > BOUNDS.valueGrosze) errors.quantity = sentence(TEXT.tooLarge, { most: { money: BOUNDS.valueGrosze } })
  const terms = { quantity: { quantity, unit }, price: { money: price } }
  reading.value = sentence(TEXT.value, { ...terms, value: { money: printGrosze(value) } })
  const minimum = (listing.minimums.findLast(({ from }) => from <= date) ?? listing.minimums[0])?.rights ?? 1
  if (quantity < minimum) reading.warning = sentence(TEXT.belowMinimum, { minimum: { quantity: minimum, unit } })
  if (Object.keys(errors).length > 0) return reading

  const { form, seller, buyer, instrument, account } = draft
  const said = { form, issuer: issuerOf(draft), seller, buyer, instrument, quantity, price, account: account.trim() }
  return { ...reading, code: { paper: 'otc-fax', rehearsal: data.rehearsal, ...said } }
}

/** FAX-1 */
export const roleOf = ({ form }: Draft): 'seller' | 'buyer' => (form === 'notification' ? 'seller' : 'buyer')
const issuerOf = (draft: Draft): string => draft[roleOf(draft)]
