import type { ContractEvent } from '../../events/contracts.ts'
import type { Values } from '../../text/translate.ts'
import { teller, type Tellers } from '../teller.ts'

const dayValue = ({ date, value }: { date: string; value: number }): Values => ({
  date: { date },
  value: { money: value },
})

export const contractTellers: Tellers<ContractEvent> = {
  'index.recorded': teller('TGe24 for {date} is {value}.', 'TGe24 za {date} wynosi {value}.', dayValue),
  'index.corrected': teller(
    'TGe24 for {date} is corrected to {value}.',
    'TGe24 za {date} po korekcie wynosi {value}.',
    dayValue,
  ),
  'contract.settled': teller(
    '{instrument} is finally settled at {price}, which closes its positions.',
    '{instrument} zostaje rozliczony ostatecznie po {price}, co zamyka pozycje.',
    ({ settlement }) => ({ instrument: settlement.instrument, price: { money: settlement.price } }),
    ({ settlement }) => settlement.recorded,
  ),
}
