import type { ReactNode } from 'react'
import {
  Columns,
  COMMON,
  DateField,
  DecisionDialog,
  RadioField,
  TextField,
  useForm,
  useNewId,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { earliestFrom } from '#shared/amendments/faults.ts'
import { rulesOn } from '#shared/amendments/in-force.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import { changesOf, type Resolution } from '#shared/amendments/resolutions.ts'
import { printTerms } from '#shared/commands/amendments.ts'
import type { CommandInput } from '#shared/commands/index.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import { m } from '#shared/text/message.ts'
import { printInstant, type IsoDate } from '#shared/time.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { ScanPicker, useScanDraft } from '../../scans/index.ts'
import { Consequence } from '../outlook/consequence.tsx'
import { useAmendments, useListedMarkets } from '../use-amendments.ts'
import { asOneCommand, draftOf, errorsOf, NO_TERMS, partsOf, type TermsDraft } from './draft.ts'
import { TermsFields } from './terms-fields.tsx'
import { warningsOf } from './warnings.ts'

const TEXT = {
  title: m('Amendment of the rules', 'Zmiana zasad'),
  confirm: m('Record the amendment', 'Zapisz zmianę'),
  done: m('The amendment is recorded.', 'Zapisano zmianę zasad.'),
  earliest: m('{date} at the earliest', 'Najwcześniej {date}'),
  anyDate: m('Any date, until an instrument is listed', 'Dowolna data, dopóki nie ma instrumentów'),
  announcedHint: m('Empty means today', 'Puste pole oznacza dziś'),
  intro: m('Fill in only what the resolution changes.', 'Wypełnij tylko to, co uchwała zmienia.'),
  otherMarket: m(
    'What you typed for the {market} is not part of this amendment. Record each market by itself.',
    'To, co wpisano dla rynku {market}, nie należy do tej zmiany. Każdy rynek zapisuje się osobno.',
  ),
}

interface Values {
  market: Market
  from?: IsoDate
  announcedOn?: IsoDate
  terms: TermsDraft
  reason: string
}

function recordedIn(events: VenueEvent[]): Resolution | null {
  const [first, ...others] = events.flatMap((event) => (event.type === 'amendment.recorded' ? event.amendment : []))
  return first ? [first, ...others] : null
}

/** One that is still to come is announced anew, since members were told of its withdrawal. */
function valuesOf(parts: Resolution, today: IsoDate): Values {
  const [{ market, from, announcedOn, recorded }] = parts
  return {
    market,
    from,
    announcedOn: from <= today ? announcedOn : undefined,
    terms: draftOf(parts),
    reason: recorded.reason,
  }
}

interface AmendDialogProps {
  /** A withdrawn resolution, which the form opens with so that a slip can be put right. */
  again?: Resolution
  onRecorded?: (id: string) => void
}

/** One resolution for one market, beside its scan. */
export function AmendDialog({ again, onRecorded }: AmendDialogProps): ReactNode {
  const t = useT()
  const today = useToday()
  const id = useNewId('U')
  const scan = useScanDraft()
  const amendments = useAmendments()
  const form = useForm<Values>(again ? valuesOf(again, today) : { market: 'RPM', terms: NO_TERMS, reason: '' })
  const earlier = again?.[0].recorded
  const { market, from, announcedOn, terms } = form.values
  const hasInstruments = useListedMarkets().includes(market)
  const announced = announcedOn ?? today
  const earliest = earliestFrom(market, announced > today ? today : announced, today)
  // An old resolution must not be recorded as announced today.
  const isPast = !hasInstruments && from !== undefined && from < today
  const parts = partsOf(terms, market)
  const setting = { amendments, market, from: from ?? earliest, announcedOn: announced, today, hasInstruments }
  const errors = errorsOf(parts, setting)
  const leftOut = MARKETS.find((other) => other !== market && partsOf(terms, other).length > 0)

  function commandWith(reason: string): CommandInput | null {
    if (!from) return null
    // Without a term the engine says that nothing is set.
    const records = (parts.length > 0 ? parts : [{ set: {} }]).map((part, index) => ({
      cmd: 'amendment.record' as const,
      id: index === 0 ? id : `${id}-${index + 1}`,
      market,
      from,
      announcedOn,
      reason,
      ...part,
    }))
    return asOneCommand(records)
  }
  const reason = form.values.reason.trim()
  return (
    <DecisionDialog
      title={TEXT.title}
      by="board"
      decided={
        earlier && {
          decider: earlier.decider ?? '',
          ref: earlier.ref ?? '',
          decidedAt: earlier.decidedAt === null ? undefined : printInstant(earlier.decidedAt).slice(0, 16),
        }
      }
      confirm={TEXT.confirm}
      done={TEXT.done}
      aside={<ScanPicker draft={scan} />}
      command={reason ? commandWith(reason) : null}
      draft={parts.length > 0 ? commandWith('…') : null}
      warnings={(events, decidedAt) => {
        const recorded = recordedIn(events)
        return [
          leftOut && t(TEXT.otherMarket, { market: leftOut }),
          ...(recorded ? warningsOf(amendments, recorded, today, decidedAt?.slice(0, 10)) : []),
        ]
      }}
      consequence={(events) => {
        const recorded = recordedIn(events)
        if (!recorded) return null
        const added = recorded.map(({ rulebook, set }) => ({ rulebook: rulebook ?? undefined, set: printTerms(set) }))
        const asked = { market: recorded[0].market, from: recorded[0].from, before: {}, after: { with: added } }
        return <Consequence changes={changesOf(amendments, recorded)} asked={asked} events={events} />
      }}
      onDone={() => {
        void scan.attach({ thing: 'amendment', id })
        onRecorded?.(id)
      }}
    >
      <Columns template="auto 1fr 1fr" className="rules-form">
        <RadioField
          label={COMMON.market}
          layout="segments"
          options={MARKETS.map((value) => ({ value, label: value }))}
          {...form.field('market')}
        />
        <DateField
          label={OVERVIEW_WORDS.from}
          isRequired
          autoFocus
          hint={hasInstruments ? t(TEXT.earliest, { date: { date: earliest } }) : TEXT.anyDate}
          error={errors.get('from')}
          {...form.field('from')}
        />
        <DateField
          label={OVERVIEW_WORDS.announcedOn}
          isRequired={isPast}
          hint={isPast ? undefined : TEXT.announcedHint}
          error={errors.get('announcedOn')}
          {...form.field('announcedOn')}
        />
      </Columns>
      <p className="muted">{t(TEXT.intro)}</p>
      <TermsFields
        key={market}
        market={market}
        rules={rulesOn(amendments, setting.from)}
        errors={errors}
        {...form.field('terms')}
      />
      <TextField label={COMMON.reason} isRequired {...form.field('reason')} />
    </DecisionDialog>
  )
}
