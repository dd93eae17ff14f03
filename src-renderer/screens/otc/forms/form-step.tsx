import type { ReactNode } from 'react'
import { Button, openDialog, StampTime, useInstruments, useT } from '#renderer/kit/index.ts'
import type { DealLine, OtcDay } from '#shared/api/otc.ts'
import type { FaxFields as Fields } from '#shared/records/otc.ts'
import { ON_ACCOUNT, tellOtherThan } from '#shared/story/events/otc.ts'
import { ifGiven } from '#shared/story/phrases.ts'
import { m } from '#shared/text/message.ts'
import type { FaxFormKind } from '#shared/vocabulary.ts'
import { Amendments, LABELS, useMemberNames } from '../../casework/index.ts'
import { hasOutage } from '../day.tsx'
import { PaperButton } from '../../papers/index.ts'
import { halfOf } from './comparison.tsx'
import { CorrectFormDialog, VoidFormDialog } from './form-corrections.tsx'
import { openRecordForm } from './record-dialog.tsx'

const TEXT = {
  type: m('Type in the {form}…', 'Wpisz {form}…'),
  copy: m('Printout', 'Odpis'),
  form: m(
    '{seller} → {buyer}, {quantity} of {instrument} at {price}, received at {time}{account}',
    '{seller} → {buyer}, {instrument}, {quantity} po {price}, wpływ o {time}{account}',
  ),
  joined: m('Joined: it was first recorded as {from}.', 'Dołączono: najpierw zapisane jako {from}.'),
}

export function TypeAwaitedButton({ deal }: { deal: DealLine }): ReactNode {
  const t = useT()
  return (
    deal.awaits && (
      <Button
        small
        writes
        label={t(TEXT.type, { form: { term: `form.${deal.awaits}` } })}
        onPress={() => openRecordForm({ date: deal.date, awaited: deal })}
      />
    )
  )
}

export function FormActions({ deal, day, kind }: { deal: DealLine; day: OtcDay; kind: FaxFormKind }): ReactNode {
  const slip = halfOf(deal, kind)?.form
  if (!slip) return deal.awaits === kind && hasOutage(day) && <TypeAwaitedButton deal={deal} />
  return (
    <>
      {day.isOpen && deal.status !== 'withdrawn' && (
        <>
          <Button
            small
            writes
            label={LABELS.correct}
            onPress={() => openDialog(<CorrectFormDialog deal={deal} day={day} slip={slip} />)}
          />
          <Button
            small
            writes
            label={LABELS.void}
            onPress={() => openDialog(<VoidFormDialog deal={deal} slip={slip} />)}
          />
        </>
      )}
      <PaperButton small paper="otc-fax-form" id={deal.id} part={kind} label={TEXT.copy} />
    </>
  )
}

/** The corrections of a deal's forms of one kind, and those that were voided. */
export function FormHistory({ deal, kind }: { deal: DealLine; kind: FaxFormKind }): ReactNode {
  const t = useT()
  const instruments = useInstruments()
  const nameOf = useMemberNames()
  const tell = ({ seller, buyer, instrument, quantity, price, receivedAt, account }: Fields): string =>
    t(TEXT.form, {
      seller: nameOf(seller),
      buyer: nameOf(buyer),
      instrument,
      quantity: { quantity, unit: instruments.find(({ code }) => code === instrument)?.unit ?? 'toe' },
      price: { money: price },
      time: { time: receivedAt },
      account: ifGiven(ON_ACCOUNT, account),
    })
  return deal.forms.map(
    (form, index) =>
      form.form === kind && (
        <div key={index}>
          {form.voided && <s>{tell(form)}</s>}
          <Amendments record={form} tell={tell} />
          {form.vouched?.map((word, place) => (
            <p key={place} className="amendments muted">
              <StampTime stamp={word} /> · {t(tellOtherThan(word.otherThan))}
            </p>
          ))}
          {form.joined && (
            <p className="amendments muted">
              <StampTime stamp={form.joined} /> · {t(TEXT.joined, { from: form.joined.from })}
            </p>
          )}
        </div>
      ),
  )
}

/** The party whose half an entered deal lacks. */
export const owedBy = ({ enteredBy, seller, buyer }: DealLine): string => (enteredBy === 'sell' ? buyer : seller)
