import type { State } from '#main/engine/state/state.ts'
import type { EventOf, VenueEvent } from '#shared/events/index.ts'
import { doubtedUntil } from '#shared/records/restore.ts'
import type { UnitOf } from '#shared/story/index.ts'
import { ACCESS_CHANGES, LOST_WORDS, tellCaveat } from '#shared/story/restore.ts'
import { m, type Sentence } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { dateOf } from '#shared/time.ts'
import { column, paragraph, table } from './blocks.ts'
import type { Content } from './document.ts'
import type { Paper, Params } from './paper.ts'
import { WORDS } from './words.ts'

/** In place of “There were no trades” and its like, which nobody can vouch for. */
const NONE_KEPT = m('None in the restored record.', 'Brak w przywróconym zapisie.')

export const restoreCaveats = (state: State, { date, to }: Params): Sentence[] =>
  [...state.records.restores.live.values()]
    .filter((restore) => dateOf(restore.since) <= to && dateOf(doubtedUntil(restore)) >= date)
    .flatMap((restore) => tellCaveat(restore) ?? [])

/** LIVE-8: a paper about days whose record a restore may have cut short says so before anything else. */
export function withRestoreCaveats(content: Content, state: State, { period }: Paper, params: Params): Content {
  if (period !== 'date' && period !== 'range') return content
  const caveats = restoreCaveats(state, params)
  if (caveats.length === 0) return content
  const blocks = content.blocks.map((block) =>
    block && block.type === 'table' ? { ...block, empty: NONE_KEPT } : block,
  )
  return { ...content, blocks: [...caveats.map((caveat) => paragraph(caveat, 'strong')), ...blocks] }
}

function tablesOf({ restore: { loss }, items }: EventOf<'restore.recorded'>, unitOf: UnitOf): Content['blocks'] {
  const { trades, people, others } = items
  const rest = (listed: number, all: number): Content['blocks'][number] =>
    listed < all && paragraph(sentence(LOST_WORDS.firstOnly, { listed, all }), 'small')
  return [
    trades.length > 0 &&
      table(
        trades,
        [
          column(WORDS.number, ({ number }) => ({ serial: number })),
          column(WORDS.time, ({ at }) => ({ dateTime: at })),
          column(WORDS.instrument, ({ instrument }) => instrument),
          column(WORDS.buyer, ({ buyer }) => buyer),
          column(WORDS.seller, ({ seller }) => seller),
          column(WORDS.quantity, ({ quantity, instrument }) => ({ quantity, unit: unitOf(instrument) })),
          column(WORDS.price, ({ price }) => ({ money: price })),
        ],
        { title: LOST_WORDS.trades },
      ),
    rest(trades.length, loss.trades),
    others.length > 0 &&
      table(
        others,
        [
          column(WORDS.time, ({ at }) => ({ dateTime: at })),
          column(LOST_WORDS.event, ({ en, pl }) => ({ finished: { en, pl } })),
        ],
        { title: LOST_WORDS.others },
      ),
    rest(others.length, loss.others),
    people.length > 0 &&
      table(
        people,
        [
          column(LOST_WORDS.person, ({ name, id }) => `${name} (${id})`),
          column(LOST_WORDS.event, ({ change }) => ACCESS_CHANGES[change]),
        ],
        { title: LOST_WORDS.people },
      ),
  ]
}

/** What each of the restores among these events is known to lack. */
export const lostTables = (events: VenueEvent[], unitOf: UnitOf): Content['blocks'] =>
  events.flatMap((event) => (event.type === 'restore.recorded' ? tablesOf(event, unitOf) : []))
