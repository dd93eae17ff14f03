import { CirclePause } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Callout,
  COMMON,
  EventList,
  Facts,
  Row,
  RuleLink,
  Time,
  useInstrument,
  useRules,
  useT,
  useView,
} from '#renderer/kit/index.ts'
import { suspensionsView, type Powers } from '#shared/api/suspensions.ts'
import type { VenueEvent } from '#shared/events/index.ts'
import type { Suspension } from '#shared/records/supervision.ts'
import { basisOf } from '#shared/rules/bases.ts'
import { withFigures } from '#shared/rules/figures.ts'
import { isBookkeeping } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { MINUTE } from '#shared/time.ts'

const TEXT = {
  stops: m(
    'Trading stops at once in {count, plural, one {# instrument} other {# instruments}}',
    'Obrót zostanie od razu wstrzymany na {count, plural, one {# instrumencie} few {# instrumentach} many {# instrumentach} other {# instrumentu}}',
  ),
  end: m('End', 'Koniec'),
  lapses: m(', by itself, unless it is lifted earlier', ', samoczynnie, o ile nie zostanie uchylone wcześniej'),
  expected: m(' is expected; it lasts until it is lifted', ' to termin przewidywany; trwa aż do uchylenia'),
  awaitsRelease: m(
    '; it does not lapse: if the clearing house has not released it by then, the Board must extend it',
    '; samo nie wygaśnie: jeśli do tego czasu Izba nie poinformuje o ustaniu przyczyn, Zarząd musi je przedłużyć',
  ),
  longest: m(
    'The longest allowed is {longestSuspension}{amended}.',
    'Zawieszenie może trwać do {longestSuspension}{amended}.',
  ),
  fixing: m('Fixing', 'Kurs jednolity'),
  deferred: m(
    'If the suspension lasts until {dueAt}, the fixing is put off until {minutes} minutes after its end.',
    'Jeśli zawieszenie potrwa do {dueAt}, kurs zostanie wyznaczony dopiero {minutes} minut po jego końcu.',
  ),
  ordersStay: m(
    'They stay in the book, and can only be cancelled.',
    'Zostają w tabeli zleceń; można je tylko anulować.',
  ),
  owed: m('Owed at once to: {recipients}.', 'Do niezwłocznego doręczenia: {recipients}.'),
  already: m(
    'Already suspended: {instruments}. That suspension stays in force too.',
    'Już zawieszone: {instruments}. Tamto zawieszenie też pozostaje w mocy.',
  ),
}

/** The instruments of this suspension that another one in force covers too. */
export function useAlsoSuspended({ id, instruments }: Pick<Suspension, 'id' | 'instruments'>): string[] {
  const others = useView(suspensionsView, {})?.filter((other) => other.status === 'active' && other.id !== id) ?? []
  return instruments.filter((code) => others.some((other) => other.instruments.includes(code)))
}

function Imposed({ suspension, powers }: { suspension: Suspension; powers: Powers | undefined }): ReactNode {
  const t = useT()
  const { instruments, until, lapses, notify } = suspension
  const listing = useInstrument(instruments[0])
  const rules = useRules()
  const isCapAmended = listing && !suspension.extended && rules[listing.market].suspensionHours?.source
  const already = useAlsoSuspended(suspension)
  const fixing = powers?.fixings.find(
    ({ instrument, dueAt }) => instruments.includes(instrument) && (!lapses || until === null || dueAt < until),
  )
  return (
    <>
      <strong className="suspensions-headline">
        <CirclePause />
        {t(TEXT.stops, { count: instruments.length })}
      </strong>
      <Row>
        {instruments.map((code) => (
          <Badge key={code} tone="danger" label={code} />
        ))}
      </Row>
      <Facts
        facts={[
          {
            label: TEXT.end,
            value: (
              <>
                <strong>
                  <Time at={until} />
                </strong>
                {t(lapses ? TEXT.lapses : suspension.extended ? TEXT.expected : TEXT.awaitsRelease)}.{' '}
                {isCapAmended && `${t(withFigures(TEXT.longest, rules))} `}
                <RuleLink
                  rule={suspension.extended ? 'HALT-3' : 'HALT-2'}
                  rulebook={listing?.rulebook}
                  basis={basisOf(suspension.ground, suspension.imposed.by)}
                />
              </>
            ),
          },
          powers &&
            fixing && {
              label: TEXT.fixing,
              value: t(TEXT.deferred, { dueAt: { time: fixing.dueAt }, minutes: powers.fixingDelay / MINUTE }),
            },
          { label: COMMON.orders, value: t(TEXT.ordersStay) },
          {
            label: COMMON.notices,
            value: t(TEXT.owed, { recipients: notify.map((to) => t.term(`audience.${to}`)).join(', ') }),
          },
        ]}
      />
      {already.length > 0 && <Callout tone="warning">{t(TEXT.already, { instruments: already.join(', ') })}</Callout>}
    </>
  )
}

export function SuspendConsequence({
  events,
  powers,
}: {
  events: VenueEvent[]
  powers: Powers | undefined
}): ReactNode {
  const imposed = events.find((event) => event.type === 'suspension.imposed')
  const others = events.filter((event) => event !== imposed && event.type !== 'notice.drafted' && !isBookkeeping(event))
  return (
    <>
      {imposed && <Imposed suspension={imposed.suspension} powers={powers} />}
      {others.length > 0 && <EventList events={others} />}
    </>
  )
}
