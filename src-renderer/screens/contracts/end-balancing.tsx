import type { ReactNode } from 'react'
import {
  Button,
  Callout,
  Columns,
  DecisionDialog,
  EventList,
  openDialog,
  PercentField,
  PriceField,
  Row,
  RuleLink,
  Stack,
  useForm,
  useT,
  useView,
  type Translator,
} from '#renderer/kit/index.ts'
import { bandsView, type Bands } from '#shared/api/contracts.ts'
import { printGrosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { BandStrip } from './band-strip.tsx'
import { checkContractPrice, checkWidth } from './price-warnings.ts'
import { percentOf } from './words.ts'

const TEXT = {
  title: m('End balancing in {instrument}', 'Zakończenie równoważenia: {instrument}'),
  confirm: m('End balancing', 'Zakończ równoważenie'),
  done: m('Balancing has ended.', 'Równoważenie zakończone.'),
  reference: m('New reference (optional)', 'Nowy kurs odniesienia (opcjonalnie)'),
  width: m('New band width (optional)', 'Nowa szerokość widełek (opcjonalnie)'),
  widthHint: m('It holds until the close.', 'Obowiązuje do końca sesji.'),
  either: m('Either of these would let it end now:', 'Zakończenie umożliwi teraz jedno z dwojga:'),
  useReference: m('Move the reference to {price}', 'Przesuń kurs odniesienia na {price}'),
  useWidth: m('Widen the band to ±{width}', 'Rozszerz widełki do ±{width}'),
  final: m('Trades made in balancing can never be cancelled.', 'Transakcji z równoważenia nie można nigdy anulować.'),
  outside: m(
    'The auction would trade {volume} at {price}, outside the dynamic band.',
    'Kurs równoważenia {price} ({volume}) leży poza widełkami dynamicznymi.',
  ),
  inside: m(
    'The auction would trade {volume} at {price}, inside the dynamic band.',
    'Kurs równoważenia {price} ({volume}) mieści się w widełkach dynamicznych.',
  ),
  noPrice: m(
    'The book is not crossed, so it would end without a price.',
    'Zlecenia się nie krzyżują, więc zakończy się bez ustalenia kursu.',
  ),
  pastClose: m('The session closes as soon as it ends.', 'Zaraz po nim sesja zostanie zamknięta.'),
  suspended: m('It cannot end while trading is suspended.', 'Nie można go zakończyć, póki obrót jest zawieszony.'),
}

/** Where balancing stands, in a sentence or two. */
export function tellBalancing(t: Translator, { auction, proposal, isPastClose, suspended }: Bands): string {
  const outlook = auction
    ? t(proposal ? TEXT.outside : TEXT.inside, {
        price: { money: auction.price },
        volume: { quantity: auction.volume, unit: 'contract' },
      })
    : t(TEXT.noPrice)
  return [outlook, suspended ? t(TEXT.suspended) : isPastClose && t(TEXT.pastClose)].filter(Boolean).join(' ')
}

/** BAL-3 to BAL-5. It proposes, and never fills in: a new reference or width is the chair's own choice. */
function EndBalancingDialog({ instrument }: { instrument: string }): ReactNode {
  const t = useT()
  const bands = useView(bandsView, { instrument })
  const form = useForm<{ reference?: string; width?: string }>({})
  const proposal = bands?.proposal
  return (
    <DecisionDialog
      title={t(TEXT.title, { instrument })}
      confirm={TEXT.confirm}
      done={TEXT.done}
      command={{ cmd: 'balancing.end', instrument, ...form.values }}
      warnings={[checkContractPrice(t, form.values.reference, bands), checkWidth(t, form.values.width, bands)]}
      refreshOn={JSON.stringify([bands?.auction, bands?.suspended])}
      consequence={(events) => (
        <>
          {events.some(({ type }) => type === 'trade') && (
            <Callout tone="warning">
              {t(TEXT.final)} <RuleLink rule="ERR-1" />
            </Callout>
          )}
          <EventList events={events} />
        </>
      )}
    >
      {bands?.phase === 'balancing' && <p>{tellBalancing(t, bands)}</p>}
      {bands && <BandStrip instrument={instrument} bands={bands} />}
      {proposal && (
        <Stack tight>
          <p className="field-label">{t(TEXT.either)}</p>
          <Row>
            <Button
              label={t(TEXT.useReference, { price: { money: proposal.reference } })}
              onPress={() => form.set({ reference: printGrosze(proposal.reference), width: undefined })}
            />
            <Button
              label={t(TEXT.useWidth, { width: percentOf(t, proposal.width) })}
              onPress={() => form.set({ reference: undefined, width: printGrosze(proposal.width) })}
            />
          </Row>
        </Stack>
      )}
      <Columns>
        <PriceField label={TEXT.reference} unit="contract" autoFocus {...form.field('reference')} />
        <PercentField label={TEXT.width} hint={TEXT.widthHint} {...form.field('width')} />
      </Columns>
    </DecisionDialog>
  )
}

export const openEndBalancing = (instrument: string): void =>
  openDialog(<EndBalancingDialog instrument={instrument} />, `end-balancing ${instrument}`)
