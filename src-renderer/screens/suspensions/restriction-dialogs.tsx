import type { ReactNode } from 'react'
import {
  CheckboxField,
  CheckboxGroupField,
  DecisionDialog,
  IntegerField,
  isScopeEmpty,
  QuantityField,
  ReasonDialog,
  ScopeField,
  useForm,
  useListedInstruments,
  useMarketOf,
  useT,
  useToday,
  useView,
  type Scope,
} from '#renderer/kit/index.ts'
import { powersView, sessionsView } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import type { Validity } from '#shared/vocabulary.ts'
import { capWarning } from './warnings.ts'
import { useUsualScope } from './scope.ts'
import { BY_THE_BOARD, LABELS } from './words.ts'

const TEXT = {
  restrictTitle: m('Restrict trading', 'Ograniczenie obrotu'),
  restrict: m('Restrict trading', 'Ogranicz obrót'),
  unrestrictTitle: m('Lift a restriction', 'Zniesienie ograniczenia'),
  unrestrict: m('Lift the restriction', 'Znieś ograniczenie'),
  maxQuantity: m('Largest order', 'Największe zlecenie'),
  inRights: m('In rights: 1 000 make 1 MWh or 1 toe.', 'W prawach: 1 000 to 1 MWh albo 1 toe.'),
  replaces: m(
    'A restriction already holds in {instruments}. This one replaces it whole, and is not added to it.',
    'Obrót {instruments} jest już ograniczony. Nowe ograniczenie zastąpi dotychczasowe w całości, a nie je uzupełni.',
  ),
  someValidities: m('Allow only some validities', 'Dopuść tylko niektóre rodzaje ważności'),
  validities: m('Validities still allowed', 'Nadal dozwolone rodzaje ważności'),
}

export function RestrictDialog(): ReactNode {
  const t = useT()
  const form = useForm<{ scope: Scope; maxQuantity?: number; limitsValidities: boolean; validities: Validity[] }>({
    scope: useUsualScope(),
    limitsValidities: false,
    validities: [],
  })
  const { scope, maxQuantity, limitsValidities } = form.values
  const market = useMarketOf(scope) ?? 'RPM'
  const offered = useView(powersView, {})?.markets[market].validities ?? []
  const validities = limitsValidities
    ? form.values.validities.filter((validity) => offered.includes(validity))
    : undefined
  const covered = useListedInstruments(market).filter(({ code }) => scope.instruments?.includes(code) ?? true)
  const restricted = (useView(sessionsView, { date: useToday() }) ?? [])
    .filter(({ instrument, restriction }) => restriction && covered.some(({ code }) => code === instrument))
    .map(({ instrument }) => instrument)
  const units = [...new Set(covered.map(({ unit }) => unit))]
  const isComplete = !isScopeEmpty(scope) && (validities ? validities.length > 0 : maxQuantity !== undefined)
  const cap = { label: TEXT.maxQuantity, isRequired: !limitsValidities, ...form.field('maxQuantity') }
  return (
    <ReasonDialog
      {...BY_THE_BOARD}
      title={TEXT.restrictTitle}
      confirm={TEXT.restrict}
      warnings={[
        market === 'RPM' && capWarning(maxQuantity),
        restricted.length > 0 && t(TEXT.replaces, { instruments: restricted.join(', ') }),
      ]}
      command={(reason) => (isComplete ? { cmd: 'trading.restrict', ...scope, maxQuantity, validities, reason } : null)}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      {units.length > 1 ? <IntegerField {...cap} hint={TEXT.inRights} /> : <QuantityField {...cap} unit={units[0]} />}
      <CheckboxField label={TEXT.someValidities} {...form.field('limitsValidities')} />
      {limitsValidities && (
        <CheckboxGroupField
          label={TEXT.validities}
          layout="row"
          isRequired
          options={offered.map((value) => ({ value, label: TERMS[`validity.${value}`] }))}
          {...form.field('validities')}
        />
      )}
    </ReasonDialog>
  )
}

export function UnrestrictDialog({ instruments }: { instruments: string[] }): ReactNode {
  const form = useForm<{ scope: Scope }>({ scope: { instruments } })
  const { scope } = form.values
  return (
    <DecisionDialog
      {...BY_THE_BOARD}
      title={TEXT.unrestrictTitle}
      confirm={TEXT.unrestrict}
      command={isScopeEmpty(scope) ? null : { cmd: 'trading.unrestrict', ...scope }}
    >
      <ScopeField label={LABELS.scope} autoFocus {...form.field('scope')} />
    </DecisionDialog>
  )
}
