import type { ReactNode } from 'react'
import {
  CheckboxField,
  DateTimeField,
  isScopeEmpty,
  openDialog,
  RadioField,
  ReasonDialog,
  ScopeField,
  SelectField,
  useClock,
  useForm,
  useMarketOf,
  useNewId,
  useView,
  type Scope,
} from '#renderer/kit/index.ts'
import { powersView } from '#shared/api/suspensions.ts'
import { m } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { MINUTE, printInstant } from '#shared/time.ts'
import { GROUNDS, type Ground } from '#shared/vocabulary.ts'
import { suspensionWarnings } from './warnings.ts'
import { useUsualScope } from './scope.ts'
import { SuspendConsequence } from './suspend-consequence.tsx'
import { LABELS } from './words.ts'

interface SuspendPreset {
  scope?: Scope
  ground?: Ground
}

const LENGTHS = [
  { value: 'longest', label: m('As long as allowed', 'Najdłużej, jak można') },
  { value: '15', label: '15 min' },
  { value: '30', label: '30 min' },
  { value: '60', label: '1 h' },
  { value: 'until', label: m('Until…', 'Do…') },
] as const
type Length = (typeof LENGTHS)[number]['value']

const TEXT = {
  title: m('Suspend trading', 'Zawieszenie obrotu'),
  confirm: m('Suspend trading', 'Zawieś obrót'),
  done: m('Trading is suspended.', 'Obrót został zawieszony.'),
  length: m('For how long', 'Na jak długo'),
  until: m('Ends at', 'Koniec o'),
  extended: m('Longer than the usual cap, by decision of the Board', 'Dłużej niż zwykle wolno, decyzją Zarządu'),
}

/** It is counted from the moment of choosing, up to a whole minute, so that the end on the screen is the end recorded. */
const minutesFromNow = (minutes: number): string =>
  printInstant(Math.ceil(useClock.getState().now / MINUTE + minutes) * MINUTE)

function SuspendDialog(preset: SuspendPreset): ReactNode {
  const id = useNewId('Z')
  const powers = useView(powersView, {})
  const usualScope = useUsualScope()
  const form = useForm<{ scope: Scope; ground: Ground; length: Length; until?: string; extended: boolean }>({
    scope: preset.scope ?? usualScope,
    ground: preset.ground ?? 'technical',
    length: 'longest',
    extended: false,
  })
  const { scope, ground, length, until } = form.values
  const extended = length === 'until' && form.values.extended
  const market = useMarketOf(scope) ?? 'RPM'
  const allowed = powers?.markets[market].grounds
  const isComplete = !isScopeEmpty(scope) && (length === 'longest' || until !== undefined)

  function chooseLength(chosen: Length): void {
    form.set({
      length: chosen,
      until: chosen === 'longest' || chosen === 'until' ? undefined : minutesFromNow(Number(chosen)),
    })
  }

  return (
    <ReasonDialog
      title={TEXT.title}
      confirm={TEXT.confirm}
      done={TEXT.done}
      danger
      warnings={(events) => (length === 'until' ? suspensionWarnings(events) : [])}
      by={extended ? 'board' : allowed?.[ground]}
      command={(reason) =>
        isComplete
          ? { cmd: 'trading.suspend', id, ...scope, ground, reason, until, extended: extended || undefined }
          : null
      }
      consequence={(events) => <SuspendConsequence events={events} powers={powers} />}
    >
      <ScopeField label={LABELS.scope} {...form.field('scope')} />
      <SelectField
        label={LABELS.ground}
        options={GROUNDS.filter((one) => one === ground || allowed?.[one]).map((value) => ({
          value,
          label: TERMS[`ground.${value}`],
        }))}
        {...form.field('ground')}
      />
      <RadioField label={TEXT.length} layout="segments" options={LENGTHS} value={length} onChange={chooseLength} />
      {length === 'until' && (
        <>
          <DateTimeField label={extended ? LABELS.expected : TEXT.until} isRequired {...form.field('until')} />
          <CheckboxField label={TEXT.extended} {...form.field('extended')} />
        </>
      )}
    </ReasonDialog>
  )
}

export const openSuspend = (preset: SuspendPreset = {}): void => openDialog(<SuspendDialog {...preset} />, 'suspend')
