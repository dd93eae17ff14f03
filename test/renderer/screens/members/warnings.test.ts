import { expect, test } from 'vitest'
import { memberWarnings } from '#renderer/screens/members/warnings.ts'
import { translate } from '#shared/text/translate.ts'
import { testVenue } from '#test/engine/venue.ts'
import { openVenue } from '#test/support/scenarios.ts'

const ALFA = { id: 'ALFA', name: 'Łąkowa Energia', rspCode: 'R-101', otcCode: 'A-71', email: 'sesja@alfa.example' }
const { state } = testVenue([
  openVenue('2017-06-13T09:00', 'doubts'),
  { cmd: 'member.add', ...ALFA },
  { cmd: 'member.add', id: 'BETA', name: 'Beta Obrót' },
])
const members = [...state.members.values()].map(({ details }) => details)
const doubtsAbout = (...entered: Parameters<typeof memberWarnings>[0]) =>
  memberWarnings(entered, members).map((doubt) => translate('en', doubt))

test.each([
  [{ id: 'alfa' }, 'The code alfa differs from ALFA (Łąkowa Energia) only in letter case'],
  [{ id: 'NOWA', name: ' łąkowa  ENERGIA' }, 'The member ALFA has this name too'],
  [{ id: 'BETA', name: ALFA.name }, 'The member ALFA has this name too'],
  [{ id: 'NOWA', rspCode: 'r-101' }, 'The registry code R-101 belongs to Łąkowa Energia'],
  [{ id: 'NOWA', otcCode: 'a-71' }, 'The OTC code a-71 differs from A-71'],
])('MEM-1: %j is queried', (entered, query) => expect(doubtsAbout(entered)).toEqual([expect.stringContaining(query)]))

test.each([ALFA, { id: 'ALFA', name: 'ŁĄKOWA ENERGIA' }, { id: 'NOWA', name: 'Nowa Energia', rspCode: '', email: '' }])(
  'MEM-1: %j is not queried',
  (entered) => expect(doubtsAbout(entered)).toEqual([]),
)

test('MEM-1: the rows of one import are held against each other', () => {
  expect(doubtsAbout({ id: 'NOWA' }, { id: 'Nowa' })).toEqual([expect.stringContaining('Nowa differs from NOWA')])
})
