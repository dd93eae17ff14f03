import type { ContractEvent } from '../../events/contracts.ts'
import type { Listing } from '../../records/venue.ts'
import { m } from '../../text/message.ts'
import { sentence, type Value, type Values } from '../../text/translate.ts'
import { teller, type Tellers } from '../teller.ts'

const TEXT = {
  reference: m(' First reference price: {now}, not {was}.', ' Pierwszy kurs odniesienia: {now} zamiast {was}.'),
  lastDay: m(' Last day: {now} (it was: {was}).', ' Ostatni dzień notowań: {now} (było: {was}).'),
  none: m('none', 'brak'),
}

const lastDayOf = ({ lastDay }: Listing): Value => (lastDay === null ? sentence(TEXT.none) : { date: lastDay })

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
  'listing.corrected': teller(
    'The listing of {code} is corrected.{reference}{lastDay}',
    'Korekta wprowadzenia {code} do obrotu.{reference}{lastDay}',
    ({ before, listing }) => {
      const [was, now] = [before, listing].map(({ contract }) => ({ money: contract?.firstReferencePrice ?? 0 }))
      return {
        code: listing.code,
        reference: was && now && was.money !== now.money ? sentence(TEXT.reference, { was, now }) : '',
        lastDay:
          before.lastDay === listing.lastDay
            ? ''
            : sentence(TEXT.lastDay, { was: lastDayOf(before), now: lastDayOf(listing) }),
      }
    },
  ),
  'listing.voided': teller(
    'The listing of {code} is voided, and its code is free again.',
    'Wprowadzenie {code} do obrotu zostaje unieważnione, a kod jest znów wolny.',
    ({ listing: { code } }) => ({ code }),
  ),
  'contract.settled': teller(
    '{instrument} is finally settled at {price}, which closes its positions.',
    '{instrument} zostaje rozliczony ostatecznie po {price}, co zamyka pozycje.',
    ({ settlement }) => ({ instrument: settlement.instrument, price: { money: settlement.price } }),
    ({ settlement }) => settlement.recorded,
  ),
}
