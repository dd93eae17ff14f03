import { m } from '#shared/text/message.ts'
import { announceRestrictionEnds, endsOfRestrictions } from '../notices/ends.ts'
import { refuse, requireAuthority } from '../refuse.ts'
import { requireNotBefore } from '../step-order.ts'
import type { Handlers } from '../turn.ts'
import { draftNotice, ifTakenEarlier, toAudiences } from './notices.ts'
import { scopeOf } from './scope.ts'

const RESTRICTED = m('the restriction', 'ograniczenie obrotu')

/** HALT-7 */
export const restrictionHandlers: Handlers<'trading.restrict' | 'trading.unrestrict'> = {
  'trading.restrict'(turn, command) {
    const { maxQuantity = null, validities = null, reason } = command
    if (maxQuantity === null && validities === null)
      refuse('field-either', { first: 'maxQuantity', second: 'validities' })
    const scope = scopeOf(turn.state, command)
    const { market, codes: instruments, rulebook } = scope
    requireAuthority(command, ['board'], 'restrict-authority', rulebook)
    const replaced = endsOfRestrictions(turn.state, scope.instruments)
    turn.emit({
      type: 'trading.restricted',
      at: turn.now,
      instruments,
      restriction: { maxQuantity, validities, imposed: turn.reasoned(command) },
    })
    announceRestrictionEnds(turn, replaced, 'replaced')
    draftNotice(turn, {
      rule: 'HALT-7',
      market,
      subject: { thing: 'session', id: turn.state.today },
      facts: {
        kind: 'restriction',
        market,
        instruments,
        reason,
        maxQuantity,
        validities,
        ...ifTakenEarlier(turn.stamp(command)),
      },
      recipients: toAudiences(['members']),
    })
  },

  'trading.unrestrict'(turn, command) {
    const scope = scopeOf(turn.state, command)
    requireAuthority(command, ['board'], 'restrict-authority', scope.rulebook)
    const instruments = scope.instruments.filter(({ restriction }) => restriction).map(({ code }) => code)
    for (const { restriction } of scope.instruments) requireNotBefore(turn, command, restriction?.imposed, RESTRICTED)
    if (instruments.length === 0) return
    const lifted = endsOfRestrictions(turn.state, scope.instruments)
    turn.emit({ type: 'trading.unrestricted', at: turn.now, instruments, stamp: turn.stamp(command) })
    announceRestrictionEnds(turn, lifted, 'over')
  },
}
