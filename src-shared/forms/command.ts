import { printGrosze } from '../money.ts'
import type { CodedForm } from './code.ts'

const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined)

/** The command that a form means, without what only the chair can supply: the record's id and the time of receipt. */
export function commandOf(code: CodedForm): { cmd: string } & Record<string, unknown> {
  switch (code.paper) {
    case 'otc-fax': {
      const { form, issuer, seller, buyer, instrument, quantity, price, account } = code
      return {
        cmd: 'fax.record',
        form,
        issuer,
        seller,
        buyer,
        instrument,
        quantity,
        price: printGrosze(price),
        account,
      }
    }
    case 'tpr-request': {
      const { seller, quantity, price, date, buyAccount, sellAccount } = code
      return { cmd: 'tpr.request', seller, quantity, price: printGrosze(price), date, buyAccount, sellAccount }
    }
    case 'cancellation-request': {
      const { member, order, errors, trades, signedBy } = code
      const error = errors.length === 1 ? errors[0] : ifAny(errors)
      return { cmd: 'cancellation.request', member, order, error, trades: ifAny(trades), signedBy }
    }
    case 'cancellation-withdrawal':
      return { cmd: 'cancellation.withdraw', signedBy: code.signedBy }
    case 'cancellation-statement': {
      const { member, consent, reason, signedBy } = code
      return { cmd: 'cancellation.statement', member, consent, reason, signedBy }
    }
  }
}
