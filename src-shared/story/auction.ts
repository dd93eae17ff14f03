import type { AuctionRule } from '../records/trading.ts'
import type { RuleId } from '../rules/citations.ts'
import { m, type Message } from '../text/message.ts'

/** Why an auction's price is the one that it is. */
export const AUCTION_REASONS: Readonly<Record<AuctionRule, { rule: RuleId; text: Message }>> = {
  'greatest-volume': {
    rule: 'AUC-1',
    text: m('No other price trades as much.', 'Żadna inna cena nie daje tak dużego obrotu.'),
  },
  'smallest-imbalance': {
    rule: 'AUC-1',
    text: m(
      'Of the prices that trade most, this one leaves the smallest gap between demand and supply.',
      'Spośród cen o największym obrocie ta zostawia najmniejszą różnicę między popytem a podażą.',
    ),
  },
  'excess-demand': {
    rule: 'AUC-2',
    text: m(
      'Several prices are equally good and all leave demand over, so the highest is taken.',
      'Kilka cen jest równie dobrych i przy każdej zostaje popyt, więc wybiera się najwyższą.',
    ),
  },
  'excess-supply': {
    rule: 'AUC-2',
    text: m(
      'Several prices are equally good and all leave supply over, so the lowest is taken.',
      'Kilka cen jest równie dobrych i przy każdej zostaje podaż, więc wybiera się najniższą.',
    ),
  },
  'no-imbalance': {
    rule: 'AUC-3',
    text: m(
      'Demand equals supply over a range of prices, so a draw picks one of its ends.',
      'Popyt równa się podaży w całym przedziale cen, więc losuje się jeden z jego krańców.',
    ),
  },
  mean: {
    rule: 'AUC-3',
    text: m(
      'Demand equals supply over a range of prices, so the price nearest its middle is taken.',
      'Popyt równa się podaży w całym przedziale cen, więc wybiera się cenę najbliższą jego środka.',
    ),
  },
  'mixed-imbalance': {
    rule: 'AUC-4',
    text: m(
      'Between two neighbouring prices the surplus changes sides, so a draw picks one of them.',
      'Między dwiema sąsiednimi cenami nadwyżka zmienia stronę, więc losuje się jedną z nich.',
    ),
  },
}
