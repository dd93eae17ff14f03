import type { FinalPayment } from '#main/engine/clearing/final-payments.ts'
import { PAYMENT_WORDS } from '#shared/text/final-payments.ts'
import { column, paragraph, summed, table, type Column } from '../blocks.ts'
import type { Block } from '../document.ts'
import { WORDS } from '../words.ts'

/** CLR-4. `first` tells the rows apart: by date on a statement, by member for the clearing house. */
export function finalPaymentBlocks(payments: FinalPayment[], first: Column<FinalPayment>[]): Block[] {
  if (payments.length === 0) return []
  const figures: Column<FinalPayment>[] = [
    column(WORDS.instrument, ({ instrument }) => instrument),
    column(PAYMENT_WORDS.price, ({ price }) => ({ money: price })),
    column(PAYMENT_WORDS.closed, ({ contracts }) => contracts),
    summed(PAYMENT_WORDS.due, ({ money }) => ({ money })),
  ]
  return [
    table(payments, [...first, ...figures], { title: PAYMENT_WORDS.title }),
    paragraph(PAYMENT_WORDS.note, 'small'),
  ]
}
