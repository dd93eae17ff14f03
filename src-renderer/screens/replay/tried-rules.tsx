import { Scale } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Button,
  COMMON,
  Dialog,
  DialogButtons,
  openDialog,
  RadioField,
  Row,
  useCloseDialog,
  useForm,
  useT,
  useVenue,
} from '#renderer/kit/index.ts'
import {
  ChangesTable,
  errorsOf,
  NO_TERMS,
  partsOf,
  TermsFields,
  type TermsDraft,
} from '#renderer/screens/rules/index.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { termChanges } from '#shared/amendments/rows.ts'
import { termsSchema } from '#shared/commands/amendments.ts'
import type { ReplayRequest } from '#shared/api/replay.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'

const TEXT = {
  open: m('Try other rules…', 'Wypróbuj inne zasady…'),
  title: m('Other rules for the replay', 'Inne zasady w powtórce'),
  intro: m(
    'They hold from {date}, and only in the replay. What you leave empty stays as it was.',
    'Obowiązują od {date} i tylko w powtórce. To, czego nie wpiszesz, zostaje bez zmian.',
  ),
  use: m('Use these rules', 'Zastosuj te zasady'),
  drop: m('Keep the rules as they were', 'Zostaw dotychczasowe zasady'),
}

export const amendmentsIn = (terms: TermsDraft): ReplayRequest['amendments'] =>
  MARKETS.flatMap((market) => partsOf(terms, market).map((part) => ({ market, ...part })))

interface TriedRulesProps {
  /** The replay's first day. */
  date: IsoDate
  value: TermsDraft
  onChange: (terms: TermsDraft) => void
}

function RulesDialog({ date, value, onChange }: TriedRulesProps): ReactNode {
  const t = useT()
  const close = useCloseDialog()
  const amendments = useVenue()?.amendments ?? []
  const form = useForm<{ market: Market; terms: TermsDraft }>({
    market: amendmentsIn(value)[0]?.market ?? 'RPM',
    terms: value,
  })
  const { market, terms } = form.values
  // No period of notice applies to a past day.
  const errorsIn = (of: Market): ReturnType<typeof errorsOf> =>
    errorsOf(partsOf(terms, of), {
      amendments,
      market: of,
      from: date,
      announcedOn: date,
      today: date,
      hasInstruments: false,
    })
  function use(): void {
    const wrong = [market, ...MARKETS].find((each) => errorsIn(each).size > 0)
    if (wrong) return form.set({ market: wrong })
    onChange(terms)
    close()
  }
  return (
    <Dialog title={TEXT.title} onSubmit={use} footer={<DialogButtons label={TEXT.use} />}>
      <p>{t(TEXT.intro, { date: { date } })}</p>
      <RadioField
        label={COMMON.market}
        layout="segments"
        options={MARKETS.map((each) => ({ value: each, label: each }))}
        {...form.field('market')}
      />
      <TermsFields
        key={market}
        market={market}
        rules={rulesOn(amendments, date)}
        errors={errorsIn(market)}
        {...form.field('terms')}
      />
    </Dialog>
  )
}

/** The amendments that a replay is played under. */
export function TriedRules(props: TriedRulesProps): ReactNode {
  const { date, value, onChange } = props
  const amendments = useVenue()?.amendments ?? []
  const tried = amendmentsIn(value).map(({ market, rulebook = null, set }) => ({
    id: '',
    resolution: '',
    from: date,
    market,
    rulebook,
    set: termsSchema.parse(set),
  }))
  return (
    <>
      {tried.length > 0 && (
        <ChangesTable changes={termChanges(rulesOn(amendments, date), rulesOn([...amendments, ...tried], date))} />
      )}
      <Row>
        <Button icon={Scale} label={TEXT.open} onPress={() => openDialog(<RulesDialog {...props} />, 'tried-rules')} />
        {tried.length > 0 && <Button variant="quiet" label={TEXT.drop} onPress={() => onChange(NO_TERMS)} />}
      </Row>
    </>
  )
}
