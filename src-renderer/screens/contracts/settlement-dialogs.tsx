import type { ReactNode } from 'react'
import { DecisionDialog, EventList, PriceField, ReasonDialog, useForm, useT, useView } from '#renderer/kit/index.ts'
import { bandsView, type ContractLine, type DailySettlement } from '#shared/api/contracts.ts'
import { printGrosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { Assumption } from './assumption.tsx'
import { Positions } from './positions.tsx'
import { checkContractPrice, useMonthWarnings } from './price-warnings.ts'

const TEXT = {
  setTitle: m('Settlement price of {instrument} for {date}', 'Kurs rozliczeniowy {instrument} za {date}'),
  set: m('Set the price', 'Ustal kurs'),
  price: m('Daily settlement price', 'Dzienny kurs rozliczeniowy'),
  stands: m('It stands even if trades follow.', 'Obowiązuje także po kolejnych transakcjach.'),
  settleTitle: m('Final settlement of {instrument}', 'Rozliczenie ostateczne: {instrument}'),
  settle: m('Record the final settlement', 'Zapisz rozliczenie ostateczne'),
}

/** CLR-3 */
export function SetPriceDialog({
  line,
  date,
}: {
  line: Pick<DailySettlement, 'instrument' | 'price'>
  date: IsoDate
}): ReactNode {
  const t = useT()
  const { instrument } = line
  const form = useForm<{ price?: string }>({ price: printGrosze(line.price) })
  const { price } = form.values
  const bands = useView(bandsView, { instrument })
  return (
    <ReasonDialog
      title={t(TEXT.setTitle, { instrument, date: { date } })}
      size="medium"
      confirm={TEXT.set}
      reasonLast
      warnings={[checkContractPrice(t, price, bands)]}
      command={(reason) => (price ? { cmd: 'settlement.set', instrument, date, price, reason } : null)}
    >
      <PriceField label={TEXT.price} unit="contract" hint={TEXT.stands} isRequired autoFocus {...form.field('price')} />
    </ReasonDialog>
  )
}

/** CLR-4 */
export function SettleDialog({ line: { code: instrument, hours, delivery } }: { line: ContractLine }): ReactNode {
  const t = useT()
  const warnings = useMonthWarnings(delivery)
  return (
    <DecisionDialog
      title={t(TEXT.settleTitle, { instrument })}
      confirm={TEXT.settle}
      danger
      warnings={warnings}
      command={{ cmd: 'contract.settle', instrument }}
      consequence={(events) => (
        <>
          <EventList events={events} />
          {events.map(
            (event) =>
              event.type === 'contract.settled' && (
                <Positions
                  inFull
                  key={event.type}
                  positions={event.settlement.payments}
                  hours={hours}
                  price={event.settlement.price}
                />
              ),
          )}
          <Assumption rule="CLR-4" />
        </>
      )}
    />
  )
}
