import type { CommandName } from '#shared/commands/index.ts'
import type { Office } from '#shared/rehearsal/world.ts'
import type { Entry } from '../world/entries.ts'

/** What must have reached the chair before an entry is made: an authority's decision, somebody's paper, or a cause. */
export interface Origin {
  kind: 'decision' | 'paper' | 'intervention'
  /** Whose word it is, unless a member's. */
  by?: Office
  rule?: string
}

const paper = (rule?: string, by?: Office): Origin => ({ kind: 'paper', rule, by })
const intervention = (rule?: string): Origin => ({ kind: 'intervention', rule })

/** The commands that name no authority, and yet are not the chair's to send unprompted. */
const ORIGINS: Partial<Record<CommandName, Origin>> = {
  'cancellation.request': paper('ERR-1'),
  'cancellation.return': paper('ERR-3'),
  'cancellation.withdraw': paper('ERR-3'),
  'cancellation.statement': paper('ERR-5'),
  'fax.record': paper('FAX-3'),
  'outage.start': paper('FAX-2', 'it'),
  'outage.end': paper('FAX-2', 'it'),
  'shortfall.record': paper('TPR-1', 'clearing'),
  'shortfall.report': paper('TPR-1'),
  'tpr.request': paper('TPR-2'),
  'clearing.limit': paper('COV-5', 'clearing'),
  'clearing.holding': paper('COV-5', 'clearing'),
  'clearing.confirm': paper('COV-5', 'clearing'),
  'index.record': paper(undefined, 'day-ahead'),
  'index.correct': paper('COR-1', 'day-ahead'),
  'member.add': paper(),
  'member.admit': paper(),
  'membership.apply': paper(),
  'admission.apply': paper(),
  'marketmaker.appoint': paper(),
  'marketmaker.sign': paper(),
  'marketmaker.terminate': paper(),
  'certificate.enter': paper(),
  'rights.block': paper(),
  'rights.unblock': paper(),
  'rights.redeem': paper(),
  'otc.withdraw': paper('OTC-4'),
  'otc.enter': intervention(),
  'otc.modify': intervention(),
  'otc.confirm': intervention(),
  'order.place': intervention(),
  'order.modify': intervention(),
  'order.cancel': intervention(),
  'order.suspend': intervention(),
  'order.activate': intervention(),
  'trading.suspend': intervention('HALT-1'),
  'orders.cancel': intervention('HALT-9'),
  'member.block': intervention('HALT-9'),
  'calendar.set': intervention('TIM-3'),
}

/** Undefined for the chair's own work, such as delivering a notice. */
export function originOf({ cmd, fields: { by } }: Entry): Origin | undefined {
  // Noting that the answer was no changes nothing in the market.
  if (cmd === 'decision.decline') return undefined
  const own = ORIGINS[cmd]
  if (by !== 'board' && by !== 'officer' && by !== 'clearing') return own
  return own?.by === by ? own : { kind: 'decision', by, rule: own?.rule }
}
