import { expect, test } from 'vitest'
import { paperNamed, PAPERS } from '#main/papers/catalogue.ts'
import { paramsOf } from '#main/papers/compose.ts'
import { gapsIn } from '#main/papers/mailboxes.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import { opening, testVenue } from '#test/engine/venue.ts'

const { state } = testVenue([
  ...opening('2017-06-13T10:00'),
  { cmd: 'venue.describe', knfEmail: 'knf@' },
  { cmd: 'member.update', id: 'ALFA', name: 'Alfa', email: 'Anna [mailto:a@alfa.example]' },
  { cmd: 'member.update', id: 'BETA', name: 'Beta', email: 'b@beta.example; c(at)beta.example' },
  { cmd: 'trading.suspend', id: 'z', market: 'RPM', ground: 'technical', reason: 'a fault' },
])

function gapsOf(request: PaperRequest): string {
  const paper = paperNamed(request.paper)
  const gaps = gapsIn(paper.mail!(state, paramsOf(state, paper, request)))
  return gaps.map(({ finished }) => finished.en).join(' ')
}

test.each<[PaperRequest, RegExp]>([
  [
    { paper: 'notice', id: '1', part: 'members' },
    /^These have no e-mail .*GAMA.*not e-mail .*c\(at\)beta.example \(Beta/,
  ],
  [{ paper: 'notice', id: '1', part: 'knf' }, /no recipient.*knf@ \(KNF\)/],
  [{ paper: 'notice', id: '1' }, /no recipient/],
  [{ paper: 'member-statement', member: 'GAMA' }, /no recipient.*GAMA/],
  [{ paper: 'member-statement', member: 'ALFA' }, /^$/],
])('HALT-8: the draft of %j says whom it leaves out', (request, said) => expect(gapsOf(request)).toMatch(said))

test('every paper that comes as a draft names its recipients', () => {
  expect(PAPERS.filter((paper) => paper.formats.includes('eml') && !paper.mail)).toEqual([])
})
