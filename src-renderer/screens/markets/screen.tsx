import { ChartCandlestick } from 'lucide-react'
import { onDemand, openDialog, routeTo } from '#renderer/kit/index.ts'
import type { Screen } from '#renderer/shell/screen.ts'
import { prefer } from '#renderer/stores/preferences.ts'
import { m } from '#shared/text/message.ts'
import { ListingDialog } from './listing-dialog.tsx'
import { OrderTicket } from './order-ticket.tsx'
import { WORDS } from './words.ts'

const UNIT_KEYWORDS = m('units quantity volume', 'jednostki jednostka ilość wolumen')

export const markets: Screen = {
  route: 'markets',
  title: WORDS.markets,
  icon: ChartCandlestick,
  component: onDemand(() => import('./page.tsx'), 'MarketsPage'),
  actions: [
    {
      title: WORDS.newOrder,
      keywords: m('ticket buy sell', 'kupno sprzedaż złóż'),
      mode: 'rehearsal',
      writes: true,
      target: () => openDialog(<OrderTicket />),
    },
    { title: WORDS.listInstrument, writes: true, target: () => openDialog(<ListingDialog />) },
    {
      title: m('Show tables in rights and contracts', 'Pokazuj w tabelach prawa i kontrakty'),
      keywords: UNIT_KEYWORDS,
      target: () => prefer('quantities', 'count'),
    },
    {
      title: m('Show tables in MWh and toe', 'Pokazuj w tabelach MWh i toe'),
      keywords: UNIT_KEYWORDS,
      target: () => prefer('quantities', 'energy'),
    },
  ],
  shows: {
    instrument: (code) => routeTo(['markets', code]),
    order: ({ instrument, member }) => routeTo(['markets', instrument], { tab: 'orders', member }),
    trade: ({ instrument, date, buyer }) => routeTo(['markets', instrument], { tab: 'trades', date, member: buyer }),
  },
}
