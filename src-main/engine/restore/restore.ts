import type { CommandOf } from '#shared/commands/index.ts'
import { lostNothing, type LostTrade, type Restore, type Serials } from '#shared/records/restore.ts'
import { SECOND, type Instant } from '#shared/time.ts'
import type { State } from '../state/state.ts'
import { crossGap } from '../supervision/downtime.ts'
import { draftNotice, EVERYBODY, toAudiences, toMember } from '../supervision/notices.ts'
import { draftSuspensionNotice } from '../supervision/suspensions.ts'
import type { Reducers, Turn } from '../turn.ts'

/**
 * Room for what nobody saw being given out. It grows with the time, so that a second restore from the same copy also
 * passes the numbers given out after the first.
 */
const UNSEEN = {
  trading: { atLeast: 1000, perSecond: 100, roundedTo: 1000 },
  notices: { atLeast: 100, perSecond: 1 / 600, roundedTo: 10 },
}

function nextNumbers(state: State, { loss, highest }: CommandOf<'restore.record'>, unseenMs: number): Serials {
  function after(seen: number, { atLeast, perSecond, roundedTo }: typeof UNSEEN.trading): number {
    if (loss.isComplete) return seen + 1
    return Math.ceil((seen + atLeast + (perSecond * unseenMs) / SECOND) / roundedTo) * roundedTo + 1
  }
  return {
    trade: after(Math.max(state.counters.trade, highest.trade), UNSEEN.trading),
    order: after(Math.max(state.counters.order, highest.order), UNSEEN.trading),
    notice: after(Math.max(state.records.notices.count, highest.notice), UNSEEN.notices),
  }
}

/** Each party learns the numbers of its own lost trades, and so comes before the members as a whole. */
function announce(turn: Turn, { number, at, since, next, loss }: Restore, trades: LostTrade[]): void {
  const parties = [...turn.state.members.keys()].flatMap((member) => {
    const own = trades.filter(({ buyer, seller }) => buyer === member || seller === member)
    return own.length > 0
      ? toMember(
          member,
          own.map((trade) => trade.number),
        )
      : []
  })
  const { name: _file, ...figures } = loss
  draftNotice(turn, {
    rule: 'LIVE-8',
    market: turn.state.instruments.values().next().value?.rules.market ?? 'RPM',
    subject: { thing: 'restore', id: String(number) },
    facts: { kind: 'restore', at, since, next, loss: figures },
    recipients: [...parties, ...toAudiences(EVERYBODY)],
  })
}

/** LIVE-8. The time since the copy is crossed as a gap, so nothing that was due in it happens a second time. */
export function recordRestore(turn: Turn, command: CommandOf<'restore.record'>, at: Instant): void {
  const { state } = turn
  const { copy, loss, items } = command
  const { since, downtime, suspensions } = crossGap(turn, command, at, loss.haltedSince ?? loss.until)
  // A mirror that was still catching up knows until when the venue ran, but no number given out since its last entry.
  const seenUntil = loss.entries > 0 ? downtime.since : since
  const restore = {
    number: state.records.restores.count + 1,
    date: state.today,
    at,
    since,
    copy,
    loss,
    next: nextNumbers(state, command, at - seenUntil),
    downtime: downtime.id,
  }
  turn.emit({ type: 'restore.recorded', at, restore, downtime, items })
  if (!lostNothing(restore)) announce(turn, restore, items.trades)
  for (const suspension of suspensions) draftSuspensionNotice(turn, suspension)
}

export const restoreReducers: Reducers<'restore.recorded'> = {
  'restore.recorded'({ records, counters, today }, { restore, downtime }) {
    records.restores.add(restore)
    records.downtimes.add({ ...downtime, date: today })
    counters.trade = restore.next.trade - 1
    counters.order = restore.next.order - 1
    records.notices.count = restore.next.notice - 1
  },
}
