import { expect, test } from 'vitest'
import { PAPERS, paperNamed } from '#main/papers/catalogue.ts'
import { compose, paramsOf } from '#main/papers/compose.ts'
import { fileStem } from '#main/papers/file-names.ts'
import { recipientPart, type PaperRequest } from '#shared/api/papers.ts'
import { tellNotice } from '#shared/story/index.ts'
import { venueOf } from '#test/papers/venue.ts'
import { openLive } from '#test/support/live.ts'
import { APPLICANT, CASE, errorTrade, JULY, PARTIES, request, statement } from '#test/support/rif-scenarios.ts'

const OTHERS = Object.keys(PARTIES)
const SECRETS = [...Object.values(APPLICANT), ...APPLICANT.name.split(' ').slice(0, 2)]
const leaksIn = (anything: unknown) =>
  SECRETS.filter((secret) => JSON.stringify(anything).toLowerCase().includes(secret.toLowerCase()))

/** A careless chair, who names the applicant in every free text. */
const reason = `${APPLICANT.name} (${APPLICANT.id}), ${APPLICANT.order}`
const board = { by: 'board', reason, ref: reason, note: reason, decider: reason, decidedAt: '10:02' }
const notify = (id: string) => ({ cmd: 'cancellation.notify', id, sentAt: '10:02', via: 'email', note: reason })
const receivedAt = '10:02'

/** Every kind of notice that an error trade can bring, in commands that a live venue takes too. */
const STORY = [
  ...errorTrade(),
  request({ at: '10:02', id: 'B-0', receivedAt }),
  notify('B-0'),
  { cmd: 'cancellation.withdraw', id: 'B-0', receivedAt, note: reason },
  request({ trades: [2, 3], receivedAt }),
  notify(CASE),
  { cmd: 'cancellation.correct', id: CASE, trades: [2, 3, 4], reason },
  notify(CASE),
  { cmd: 'trading.suspend', id: 'Z-0', instruments: [JULY], ground: 'error-trade', ...board },
  { cmd: 'notice.deliver', notice: 10, via: 'system' },
  { cmd: 'trading.retract', id: 'Z-0', reason },
  { cmd: 'trading.suspend', id: 'Z-1', instruments: [JULY], ground: 'error-trade', ...board },
  { cmd: 'cancellation.extend', id: CASE, until: '10:30', ...board },
  ...OTHERS.map((member) => statement(member, { receivedAt, note: reason })),
  { cmd: 'statement.correct', id: CASE, member: 'BETA', receivedAt, reason },
  { at: '10:10', cmd: 'cancellation.decide', id: CASE, cancel: true, ...board },
  { cmd: 'settlement.set', instrument: JULY, price: '160.10', reason },
]
const venue = venueOf([
  ...STORY,
  { at: '14:30', cmd: 'clearing.handover', market: 'RIF' },
  { cmd: 'results.publish', publication: 'session' },
])
const { state } = venue

/** All that a paper is made of, in both languages, and its file's name. */
async function contentsOf(asked: PaperRequest) {
  const paper = paperNamed(asked.paper)
  const params = paramsOf(state, paper, asked)
  return [await compose(venue, paper, params), fileStem(state, paper, params)]
}

test('ERR-4: the search finds the applicant where it is named', async () => {
  expect(leaksIn(await contentsOf({ paper: 'cancellation-case', id: CASE }))).toEqual(
    expect.arrayContaining([APPLICANT.id, APPLICANT.name, APPLICANT.order, APPLICANT.broker]),
  )
})

test('ERR-4: no notice to another member names the applicant, as text, letter or e-mail', async () => {
  const notices = state.records.notices.onDates(state.today)
  expect(new Set(notices.map(({ facts }) => facts.kind))).toEqual(
    new Set([
      'case-notification',
      'case-announcement',
      'case-withdrawal',
      'correction',
      'suspension',
      'case-extension',
      'case-decision',
    ]),
  )
  for (const notice of notices) {
    const readers = notice.recipients.filter(({ to, member }) => to === 'members' || OTHERS.includes(member ?? ''))
    for (const reader of [undefined, ...readers]) {
      const asked = { paper: 'notice', id: String(notice.number), part: reader && recipientPart(reader) }
      const mail =
        reader?.status !== 'withdrawn' &&
        paperNamed('notice').mail!(state, paramsOf(state, paperNamed('notice'), asked))
      // Every member is among the blind copies of an announcement, which tells nobody anything.
      const seen = [tellNotice(notice, reader), await contentsOf(asked), { ...mail, bcc: [] }]
      expect(leaksIn(seen), `${notice.facts.kind} to ${asked.part}`).toEqual([])
    }
  }
})

test('ERR-4 PUB-2: no paper for another member or for the public names the applicant', async () => {
  const forMembers = PAPERS.filter(({ name, picks }) => picks?.member && /^cancellation-|^member-statement$/.test(name))
  expect(forMembers).toHaveLength(4)
  const requests: PaperRequest[] = [
    ...forMembers.flatMap(({ name, picks }) =>
      OTHERS.map((member) => ({ paper: name, member, id: picks?.id && CASE })),
    ),
    { paper: 'session-results' },
    { paper: 'public-results' },
  ]
  for (const asked of requests) {
    const paper = paperNamed(asked.paper)
    const mail = paper.mail?.(state, paramsOf(state, paper, asked))
    expect(leaksIn([await contentsOf(asked), { ...mail, bcc: [] }]), JSON.stringify(asked)).toEqual([])
  }
})

test('ERR-4 PUB-2: no view at another member’s terminal names the applicant', async () => {
  const live = await openLive('2017-06-13T09:00', STORY.slice(1))
  const views = [...live.workstation.api.handlers.values()].filter(
    ({ kind, name }) => kind === 'view' && name.startsWith('terminal.'),
  )
  const seenBy = async (member: string) => {
    const broker = await live.signedIn(member.toLowerCase())
    for (const { name } of views) await broker.view(name, name === 'terminal.instrument' ? { instrument: JULY } : {})
    await broker.view('terminal.orders', { finished: true })
    return broker.received
  }
  for (const member of OTHERS) {
    const seen = await seenBy(member)
    expect(JSON.stringify(seen)).toContain('request to cancel')
    expect(leaksIn(seen), member).toEqual([])
  }
  expect(leaksIn(await seenBy(APPLICANT.id))).toContain(APPLICANT.order)
})
