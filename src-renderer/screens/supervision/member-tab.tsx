import { m } from '#shared/text/message.ts'
import { defineMemberTab } from '../members/define-tab.ts'
import { MarketMaking } from './market-making.tsx'

export default defineMemberTab({
  id: 'market-making',
  label: m('Market making', 'Animowanie'),
  order: 60,
  isFor: ({ markets }) => markets.includes('RIF'),
  component: MarketMaking,
})
