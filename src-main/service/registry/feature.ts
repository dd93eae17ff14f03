import { freeRights } from '#main/engine/clearing/cover.ts'
import type { Ledger } from '#main/engine/state/ledger.ts'
import type { MemberState } from '#main/engine/state/state.ts'
import { accountHistoryView, accountsView, certificatesView, type Account } from '#shared/api/registry.ts'
import type { Certificate } from '#shared/records/registry.ts'
import { serveView, type Handler } from '../handler.ts'
import { ACCOUNT_ENTRIES } from '../registers.ts'

/** Every change to these records adds an entry to an account, so a year is read again only when their `count` has moved. */
function yearReader<Item>(): (ledger: Ledger<Item>, year: number, count: number) => Item[] {
  const known = new WeakMap<Ledger<Item>, { count: number; year: number; items: Item[] }>()
  return (ledger, year, count) => {
    const last = known.get(ledger)
    if (last?.count === count && last.year === year) return last.items
    const items = ledger.onDates(`${year}-01-01`, `${year}-12-31`).toReversed()
    known.set(ledger, { count, year, items })
    return items
  }
}

const certificatesOf = yearReader<Certificate>()

function accountsOf(member: MemberState): Account[] {
  return [...member.holdings]
    .filter(([, { held, blocked, traded }]) => held !== 0 || blocked !== 0 || traded !== 0)
    .map(([instrument, holding]) => ({
      member: member.details.id,
      instrument,
      ...holding,
      free: freeRights(member, instrument),
    }))
    .toSorted((a, b) => a.instrument.localeCompare(b.instrument))
}

export const handlers: Handler[] = [
  serveView(accountsView, ({ member }, { venue: { state } }) =>
    [...state.members.values()].filter(({ details }) => (member ?? details.id) === details.id).flatMap(accountsOf),
  ),

  serveView(accountHistoryView, ({ member, year }, { venue }) =>
    ACCOUNT_ENTRIES.allIn(venue)
      .filter((entry) => entry.member === member && entry.date.startsWith(`${year}-`))
      .toReversed(),
  ),

  serveView(certificatesView, ({ year }, { venue: { state } }) =>
    certificatesOf(state.records.certificates, year, state.records.accountEntries.count),
  ),
]
