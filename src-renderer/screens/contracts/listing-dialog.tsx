import { useState, type ReactNode } from 'react'
import {
  CheckboxField,
  COMMON,
  DateField,
  DecisionDialog,
  navigate,
  openDialog,
  PriceField,
  RadioField,
  routeTo,
  SelectField,
  useForm,
  useRoute,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { seriesView } from '#shared/api/contracts.ts'
import { printGrosze } from '#shared/money.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { TENORS, type Tenor } from '#shared/vocabulary.ts'
import { useListingWarnings } from '../markets/index.ts'
import { periodName, WORDS } from './words.ts'

const TEXT = {
  listTitle: m('List a TGe24 contract', 'Wprowadzenie kontraktu na TGe24'),
  list: m('List it', 'Wprowadź do obrotu'),
  goOn: m('Then list the next one', 'Potem wprowadź następny'),
  reference: m('First reference price', 'Pierwszy kurs odniesienia'),
  guide: m('{code} stands at {price}.', 'Kurs {code}: {price}.'),
  proposed: m(
    'Proposed: {price}, the last settlement price of {code}. Check it, since the bands are set around it.',
    'Propozycja: {price}, ostatni kurs rozliczeniowy {code}. Sprawdź ją, bo wokół tego kursu wyznacza się widełki.',
  ),
  lastDay: m('Last trading day (optional)', 'Ostatni dzień notowań (opcjonalnie)'),
  lastDayHint: m(
    'Our assumption if it is empty: a month trades to its last day, a quarter or year to the day before it begins.',
    'Gdy puste, zakładamy: miesiąc jest notowany do swego ostatniego dnia, kwartał i rok – do dnia przed początkiem.',
  ),
}

interface ListDialogProps {
  code?: string | undefined
  /** The kind of the contract that has just been listed, when several are listed in a row. */
  after?: Tenor
}

function ListDialog({ code, after }: ListDialogProps): ReactNode {
  const t = useT()
  const warnings = useListingWarnings()
  const all = useView(seriesView, {}) ?? []
  const proposed = all.find((series) => series.next === code) ?? all.find(({ isDue }) => isDue)
  const form = useForm<{ tenor?: Tenor; code?: string; reference?: string; lastDay?: string }>({})
  const { tenor = after ?? proposed?.tenor ?? 'month', lastDay } = form.values
  const { unlisted = [], next, latest, rulebook } = all.find((series) => series.tenor === tenor) ?? {}
  const chosen = unlisted.find((each) => each.code === (form.values.code ?? next))
  const isOffered = code !== undefined && chosen?.code === code
  const offer = isOffered && latest ? printGrosze(latest.price) : undefined
  // A field that the chair has emptied stays empty.
  const reference = 'reference' in form.values ? form.values.reference : offer
  const [goesOn, setGoesOn] = useState(after !== undefined)
  function showNext(): void {
    // Under a name of its own, so that the form opens afresh.
    if (goesOn) openDialog(<ListDialog after={tenor} />, `list-contract after ${chosen?.code}`)
    if (useRoute.getState().screen === 'contracts') navigate(routeTo(['contracts', chosen?.code ?? '']))
  }
  return (
    <DecisionDialog
      title={TEXT.listTitle}
      confirm={TEXT.list}
      warnings={warnings}
      command={
        chosen && reference && rulebook
          ? { cmd: 'instrument.list', rulebook, ...chosen, tenor, reference, lastDay }
          : null
      }
      onDone={showNext}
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
        autoFocus={code === undefined}
        hint={
          latest
            ? t(isOffered ? TEXT.proposed : TEXT.guide, { code: latest.code, price: { money: latest.price } })
            : undefined
        }
        {...form.field('reference')}
        value={reference}
      />
      <DateField label={TEXT.lastDay} hint={TEXT.lastDayHint} {...form.field('lastDay')} />
      {code === undefined && <CheckboxField label={TEXT.goOn} value={goesOn} onChange={setGoesOn} />}
    </DecisionDialog>
  )
}

/** INS-1. `code` is the next of a series, which is then offered filled in. */
export const openListing = (code?: string): void => openDialog(<ListDialog code={code} />, 'list-contract')
