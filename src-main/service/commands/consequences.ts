import type { EventOf, EventType, VenueEvent } from '#shared/events/index.ts'
import type { DealState } from '#shared/records/otc.ts'

// What a chair confirms is all that a command's events say, except what moves by itself while the preview is read:
// the moment of typing, spans that run from it, and numbers that others' trading uses up.

const without = <Fields extends object>(fields: Fields, ...names: (keyof Fields)[]): object =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => !names.some((left) => left === name)))

/** These follow from the other events. */
const nothing = (): null => null

const unqueued = ({ entry, confirmation, ...standing }: DealState): object => ({
  ...standing,
  enteredAt: entry.at,
  confirmedAt: confirmation?.at,
})
const ofForm = (event: Extract<VenueEvent, { standing: DealState }>): object => ({
  ...event,
  standing: unqueued(event.standing),
})
const ofOrder = (event: Extract<VenueEvent, { type: `order.${string}` }>): object => without(event, 'number')

/** An event that is not here counts whole. */
const CONSEQUENCE: { [Type in EventType]?: (event: EventOf<Type>) => object | null } = {
  'duty.opened': nothing,
  'duty.changed': nothing,
  'duty.closed': nothing,
  'decision.registered': nothing,
  'notice.drafted': nothing,
  'notice.widened': nothing,
  'notice.outdated': nothing,
  // Terminals take members off the roll by themselves.
  'notice.delivered': (event) => without(event, 'roll'),
  'log.written': ({ type }) => ({ type }),
  'market-maker.quoting': nothing,

  'order.placed': ofOrder,
  'order.modified': ofOrder,
  'order.triggered': ofOrder,
  'order.suspended': ofOrder,
  'order.ended': ofOrder,
  trade: (trade) => ('deal' in trade ? without(trade, 'number') : without(trade, 'number', 'buyNumber', 'sellNumber')),
  'alert.raised': ({ type, member, instrument, finding }) => ({ type, member, instrument, kind: finding.kind }),
  'alert.repeated': ({ type }) => ({ type }),
  'alert.extended': ({ type }) => ({ type }),

  // The RIF's default end is a close, which jumps by a day as it passes. The RPM's is a span from now (HALT-2).
  'suspension.imposed': ({ type, suspension }) =>
    suspension.market === 'RIF' ? { type, ...suspension } : { type, ...without(suspension, 'until') },
  'fixing.deferred': ({ type, instrument, dueAt, at }) => ({ type, instrument, wait: dueAt && dueAt - at }),
  'case.notified': ({ deadline, ...event }) => ({ ...event, span: deadline - event.sentAt }),

  'deal.entered': (event) => without(event, 'entry'),
  'deal.modified': (event) => without(event, 'entry'),
  'deal.confirmed': (event) => without(event, 'confirmation'),
  'deal.accepted': (event) => without(event, 'trade'),
  'fax.recorded': ofForm,
  'fax.corrected': ofForm,
  'fax.voided': ofForm,
  'fax.joined': ofForm,
  'shortfall.reduced': (event) => without(event, 'trade'),
  'tpr.executed': (event) => without(event, 'trade'),
}

/** Equal texts mean that the chair need not be asked again. */
export function printConsequences(events: VenueEvent[]): string {
  return events
    .flatMap((event) => {
      // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- each entry is found by its own event's type
      const of = CONSEQUENCE[event.type] as ((event: VenueEvent) => object | null) | undefined
      const consequence = of ? of(event) : event
      return consequence ? JSON.stringify(consequence, (_, value: unknown) => (value === event.at ? 'now' : value)) : []
    })
    .join('\n')
}
