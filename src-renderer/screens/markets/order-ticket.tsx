import { useState, type ReactNode } from 'react'
import {
  Columns,
  COMMON,
  DecisionDialog,
  InstrumentField,
  MemberField,
  useForm,
  useInstrument,
  useListedInstruments,
  useMember,
  useNewId,
  useVenue,
  useView,
} from '#renderer/kit/index.ts'
import { marketView } from '#shared/api/markets.ts'
import { m } from '#shared/text/message.ts'
import { BLANK_TICKET, orderOf, SideField, TicketTerms } from '#renderer/trading/index.ts'

const TEXT = {
  title: m('New order', 'Nowe zlecenie'),
  place: m('Place the order', 'Złóż zlecenie'),
  placed: m('The order is placed.', 'Zlecenie zostało złożone.'),
}

/** Lets the chair play a member in a rehearsal. */
export function OrderTicket(props: { instrument?: string }): ReactNode {
  const id = useNewId('Z')
  const [member, setMember] = useState<string>()
  const [instrument, setInstrument] = useState(props.instrument)
  const form = useForm(BLANK_TICKET)
  const listing = useInstrument(instrument)
  const market = useView(marketView, listing ? { instrument: listing.code } : null)
  const watchable = useListedInstruments(listing?.market)
  const accounts = useMember(member)?.accounts ?? []
  const kindsOnRif = useVenue()?.accountKindsOnRif.find((one) => one.member === member)?.kinds
  const order = orderOf(id, instrument, form.values)
  const command = order && member ? { ...order, member } : null
  function choose(code: string): void {
    setInstrument(code)
    form.set({ watched: undefined })
  }
  return (
    <DecisionDialog title={TEXT.title} confirm={TEXT.place} done={TEXT.placed} command={command}>
      <MemberField
        label={COMMON.member}
        market={listing?.market}
        isRequired
        autoFocus
        value={member}
        onChange={setMember}
      />
      <Columns>
        <InstrumentField label={COMMON.instrument} isRequired value={instrument} onChange={choose} />
        <SideField form={form} />
      </Columns>
      <TicketTerms
        form={form}
        listing={listing}
        watchable={watchable}
        validities={market?.validities}
        accounts={accounts}
        kindsOnRif={kindsOnRif}
      />
    </DecisionDialog>
  )
}
