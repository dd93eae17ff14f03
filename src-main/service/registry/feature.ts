import { freeRights } from '#main/engine/clearing/cover.ts'
import type { Tables } from '#main/engine/state/shelves.ts'
import type { MemberState } from '#main/engine/state/state.ts'
import type { Table } from '#main/engine/state/table.ts'
import { accountHistoryView, accountsView, certificatesView, type Account } from '#shared/api/registry.ts'
import type { AccountEntry, Certificate } from '#shared/records/registry.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { Register } from '../registers.ts'

class AccountEntries extends Register<AccountEntry> {
  protected tableIn = (records: Tables): Table<AccountEntry> => records.accountEntries
}

const lastYearRead = (): { key: string; certificates: Certificate[] } => ({ key: '', certificates: [] })

/** Every change to a certificate adds an entry to an account, so a year is read again only when there are more of those. */
function certificatesOf(venue: OpenVenue, year: number): Certificate[] {
  const { accountEntries, certificates } = venue.state.records
  const last = venue.cached(lastYearRead)
  const key = `${year} ${accountEntries.count}`
  if (last.key !== key)
    Object.assign(last, { key, certificates: certificates.onDates(`${year}-01-01`, `${year}-12-31`).toReversed() })
  return last.certificates
}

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

const handlers = [
  serveView(accountsView, STAFF, ({ member }, { venue: { state } }) =>
    [...state.members.values()].filter(({ details }) => (member ?? details.id) === details.id).flatMap(accountsOf),
  ),

  serveView(accountHistoryView, STAFF, ({ member, year }, { venue }) => {
    const entries = (venue.origin ?? venue).part(AccountEntries).allIn(venue)
    return entries.filter((entry) => entry.member === member && entry.date.startsWith(`${year}-`)).toReversed()
  }),

  serveView(certificatesView, STAFF, ({ year }, { venue }) => certificatesOf(venue, year)),
]

export const registryFeature: Feature = {
  handlers,
  commands: [allow(CHAIR, 'certificate.enter', 'certificate.void', 'rights.block', 'rights.unblock', 'rights.redeem')],
  parts: [AccountEntries],
}
