import { freeRights } from '#main/engine/clearing/cover.ts'
import type { MemberState } from '#main/engine/state/state.ts'
import { accountHistoryView, accountsView, certificatesView, type Account } from '#shared/api/registry.ts'
import type { Certificate } from '#shared/records/registry.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'
import type { OpenVenue } from '../open-venue.ts'
import { certificatesAfter, Postings, type Posting } from './postings.ts'

const postingsOf = (venue: OpenVenue): Posting[] => (venue.origin ?? venue).part(Postings).allIn(venue)

const lastYearRead = (): { key: string; certificates: Certificate[] } => ({ key: '', certificates: [] })

/** Every change to a certificate adds an entry to an account, so a year is read again only when there are more of those. */
function certificatesOf(venue: OpenVenue, year: number): Certificate[] {
  const last = venue.cached(lastYearRead)
  const key = `${year} ${venue.state.records.accountEntries.count}`
  if (last.key !== key) {
    const certificates = certificatesAfter(postingsOf(venue)).filter(({ date }) => date.startsWith(`${year}-`))
    Object.assign(last, { key, certificates: certificates.toReversed() })
  }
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

  serveView(accountHistoryView, STAFF, ({ member, year }, { venue }) =>
    postingsOf(venue)
      .map(({ entry }) => entry)
      .filter((entry) => entry.member === member && entry.date.startsWith(`${year}-`))
      .toReversed(),
  ),

  serveView(certificatesView, STAFF, ({ year }, { venue }) => certificatesOf(venue, year)),
]

export const registryFeature: Feature = {
  handlers,
  commands: [allow(CHAIR, 'certificate.enter', 'certificate.void', 'rights.block', 'rights.unblock', 'rights.redeem')],
  parts: [Postings],
}
