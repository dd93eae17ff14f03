import type { ReactNode } from 'react'
import {
  COMMON,
  DateField,
  DecisionDialog,
  EventList,
  navigate,
  openDialog,
  PriceField,
  RadioField,
  ReasonDialog,
  routeTo,
  SelectField,
  useForm,
  useRoute,
  useT,
  useToday,
  useView,
} from '#renderer/kit/index.ts'
import { seriesView, type DailySettlement, type Series } from '#shared/api/contracts.ts'
import { printGrosze } from '#shared/money.ts'
import type { IndexValue } from '#shared/records/contracts.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { IsoDate } from '#shared/time.ts'
import { TENORS, type Tenor } from '#shared/vocabulary.ts'
import { Assumption, Positions } from './parts.tsx'
import { periodName, WORDS } from './words.ts'

const TEXT = {
  listTitle: m('List a TGe24 contract', 'Wprowadzenie kontraktu na TGe24'),
  list: m('List it', 'Wprowadź do obrotu'),
  reference: m('First reference price', 'Pierwszy kurs odniesienia'),
  guide: m('{code} stands at {price}.', 'Kurs {code}: {price}.'),
  lastDay: m('Last trading day (optional)', 'Ostatni dzień notowań (opcjonalnie)'),
  lastDayHint: m(
    'Our assumption if it is empty: a month trades to its last day, a quarter or year to the day before it begins.',
    'Gdy puste, zakładamy: miesiąc jest notowany do swego ostatniego dnia, kwartał i rok – do dnia przed początkiem.',
  ),
  setTitle: m('Settlement price of {instrument} for {date}', 'Kurs rozliczeniowy {instrument} za {date}'),
  set: m('Set the price', 'Ustal kurs'),
  price: m('Daily settlement price', 'Dzienny kurs rozliczeniowy'),
  stands: m('It stands even if trades follow.', 'Obowiązuje także po kolejnych transakcjach.'),
  indexTitle: m('Record TGe24', 'Zapis indeksu TGe24'),
  record: m('Record the value', 'Zapisz wartość'),
  day: m('Day of delivery', 'Doba dostawy'),
  value: m('TGe24', 'TGe24'),
  correctTitle: m('Correct TGe24 for {date}', 'Popraw TGe24 za {date}'),
  settleTitle: m('Final settlement of {instrument}', 'Rozliczenie ostateczne: {instrument}'),
  settle: m('Record the final settlement', 'Zapisz rozliczenie ostateczne'),
}

function ListForm({ all, code }: { all: Series[]; code: string | undefined }): ReactNode {
  const t = useT()
  const proposed = all.find((series) => series.next === code) ?? all.find(({ isDue }) => isDue)
  const form = useForm<{ tenor: Tenor; code?: string; reference?: string; lastDay?: string }>({
    tenor: proposed?.tenor ?? 'month',
  })
  const { tenor, reference, lastDay } = form.values
  const { unlisted = [], next, latest } = all.find((series) => series.tenor === tenor) ?? {}
  const chosen = unlisted.find((each) => each.code === (form.values.code ?? next))
  return (
    <DecisionDialog
      title={TEXT.listTitle}
      confirm={TEXT.list}
      command={
        chosen && reference
          ? { cmd: 'instrument.list', rulebook: 'rif-2017', ...chosen, tenor, reference, lastDay }
          : null
      }
      onDone={() => useRoute.getState().screen === 'contracts' && navigate(routeTo(['contracts', chosen?.code ?? '']))}
    >
      <RadioField
        label={COMMON.kind}
        layout="segments"
        options={TENORS.map((value) => ({ value, label: TERMS[`tenor.${value}`] }))}
        value={tenor}
        onChange={(other) => form.set({ tenor: other, code: undefined })}
      />
      <SelectField
        label={WORDS.delivery}
        isRequired
        options={unlisted.map((each) => ({
          value: each.code,
          label: `${periodName(t, { ...each, tenor })} · ${each.code}`,
        }))}
        value={chosen?.code}
        onChange={(other) => form.set({ code: other })}
      />
      <PriceField
        label={TEXT.reference}
        unit="contract"
        isRequired
        autoFocus
        hint={latest ? t(TEXT.guide, { code: latest.code, price: { money: latest.price } }) : undefined}
        {...form.field('reference')}
      />
      <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} {...form.field('lastDay')} />
    </DecisionDialog>
  )
}

function ListDialog({ code }: { code: string | undefined }): ReactNode {
  const all = useView(seriesView, {})
  return all && <ListForm all={all} code={code} />
}

/** INS-1. `code` is the next of a series. */
export const openListing = (code?: string): void => openDialog(<ListDialog code={code} />, 'list-contract')

/** CLR-3 */
export function SetPriceDialog({ line, date }: { line: DailySettlement; date: IsoDate }): ReactNode {
  const t = useT()
  const { instrument } = line
  const form = useForm<{ price?: string }>({ price: printGrosze(line.price) })
  const { price } = form.values
  return (
    <ReasonDialog
      title={t(TEXT.setTitle, { instrument, date: { date } })}
      confirm={TEXT.set}
      reasonLast
      command={(reason) => (price ? { cmd: 'settlement.set', instrument, date, price, reason } : null)}
    >
      <PriceField label={TEXT.price} unit="contract" hint={TEXT.stands} isRequired autoFocus {...form.field('price')} />
    </ReasonDialog>
  )
}

function IndexDialog({ day }: { day: IsoDate | undefined }): ReactNode {
  const today = useToday()
  const form = useForm<{ date?: IsoDate; value?: string }>({ date: day ?? today })
  const { date, value } = form.values
  return (
    <DecisionDialog
      title={TEXT.indexTitle}
      size="medium"
      confirm={TEXT.record}
      command={date && value ? { cmd: 'index.record', date, value } : null}
    >
      <DateField label={TEXT.day} isRequired {...form.field('date')} />
      <PriceField label={TEXT.value} unit="contract" isRequired autoFocus {...form.field('value')} />
    </DecisionDialog>
  )
}

/** CLR-4 */
export const openIndex = (day?: IsoDate): void => openDialog(<IndexDialog day={day} />, 'record-index')

/** COR-1 */
export function CorrectIndexDialog({ index: { date, ...index } }: { index: IndexValue }): ReactNode {
  const t = useT()
  const form = useForm<{ value?: string }>({ value: printGrosze(index.value) })
  const { value } = form.values
  return (
    <ReasonDialog
      title={t(TEXT.correctTitle, { date: { date } })}
      size="medium"
      confirm={COMMON.recordCorrection}
      reasonLabel={COMMON.slip}
      reasonLast
      command={(reason) => (value ? { cmd: 'index.correct', date, value, reason } : null)}
    >
      <PriceField label={TEXT.value} unit="contract" isRequired autoFocus {...form.field('value')} />
    </ReasonDialog>
  )
}

/** CLR-4 */
export function SettleDialog({ instrument, hours }: { instrument: string; hours: number }): ReactNode {
  const t = useT()
  return (
    <DecisionDialog
      title={t(TEXT.settleTitle, { instrument })}
      confirm={TEXT.settle}
      danger
      command={{ cmd: 'contract.settle', instrument }}
      consequence={(events) => (
        <>
          <EventList events={events} />
          {events.map(
            (event) =>
              event.type === 'contract.settled' && (
                <Positions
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
