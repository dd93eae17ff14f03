import { isPublicationDelayed } from '#main/engine/clearing/publications.ts'
import { complianceOn } from '#main/engine/market-makers/compliance.ts'
import { alertsView, marketMakingView, publicationDelaysView } from '#shared/api/supervision.ts'
import { MARKETS } from '#shared/vocabulary.ts'
import { allow, CHAIR, STAFF } from '../access/roles.ts'
import { serveView, type Feature } from '../handler.ts'

const handlers = [
  serveView(alertsView, STAFF, ({ date }, { venue }) => {
    const { alerts } = venue.state.records
    const waiting = [...alerts.live.values()].filter(({ reviewed }) => !reviewed)
    return [...alerts.onDates(date).filter(({ reviewed }) => reviewed), ...waiting].toReversed()
  }),

  serveView(publicationDelaysView, STAFF, (_, { venue }) =>
    MARKETS.flatMap((market) => {
      const delay = venue.state.publicationDelays[market]
      return delay && isPublicationDelayed(venue.state, market, venue.now()) ? { ...delay, market } : []
    }),
  ),

  serveView(marketMakingView, STAFF, ({ date, member }, { venue }) => {
    const { agreements } = venue.state.records
    const isWanted = (item: { member: string }): boolean => item.member === (member ?? item.member)
    const compliance = complianceOn(venue.state, date, date, venue.now()).filter(isWanted)
    const standing = [...agreements.live.values()].filter(isWanted).map(({ number }) => number)
    const numbers = new Set([...standing, ...compliance.map(({ agreement }) => agreement)])
    return {
      agreements: [...numbers].toSorted((a, b) => a - b).flatMap((number) => agreements.find(number) ?? []),
      compliance,
    }
  }),
]

export const supervisionFeature: Feature = {
  handlers,
  commands: [
    allow(CHAIR, 'marketmaker.appoint', 'marketmaker.sign', 'marketmaker.correct', 'marketmaker.confirm'),
    allow(CHAIR, 'marketmaker.terminate', 'alert.review', 'publication.delay', 'publication.resume'),
  ],
}
