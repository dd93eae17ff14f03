import { hash } from 'node:crypto'
import { addressFault, tidyAddresses } from '#shared/email.ts'
import type { ImportedBroker, ImportedMember, RowCommand } from '#shared/files/reading.ts'
import { Problem } from '#shared/problem.ts'
import { ACCOUNT_KINDS } from '#shared/records/accounts.ts'
import { FIRM_KINDS } from '#shared/records/membership.ts'
import { m, type Message } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { MARKETS, type Market } from '#shared/vocabulary.ts'
import { excerpt, folded, textOf } from '../tables/sheet.ts'
import { code, dictionary, longText, name, type CellReader } from './cells.ts'
import { readMoment } from './moments.ts'
import type { RowCells } from './row-cells.ts'

const TEXT = {
  said: m('{cause}', '{cause}'),
  markets: m(
    '“{text}” does not name the markets; write RPM, RIF or both',
    '„{text}” nie wskazuje rynków; wpisz RPM, RIF albo oba',
  ),
  noMarket: m('the member is marked for no market', 'członkowi nie zaznaczono żadnego rynku'),
  yesOrNo: m('“{text}” is neither yes nor no', '„{text}” nie oznacza ani tak, ani nie'),
  bond: m(
    '“{text}” is no bond; write employee or governing body',
    '„{text}” nie jest powiązaniem; wpisz pracownik albo członek władz',
  ),
  firm: m(
    '“{text}” is no category; write investment firm, foreign with a branch, foreign without a branch or own account only',
    '„{text}” nie jest kategorią podmiotu; wpisz firma inwestycyjna, zagraniczna z oddziałem, zagraniczna bez oddziału albo własny rachunek',
  ),
  accountKind: m(
    '“{text}” is no kind of account; write own, client or market making',
    '„{text}” nie jest rodzajem konta; wpisz własne, klienta albo animatora',
  ),
}

/** Without the fields whose cells were empty. */
export const given = <Fields extends object>(fields: Fields): Partial<Fields> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<Fields>

function oneOf<Word extends string>(
  all: readonly Word[],
  spellings: Record<Word, string>,
  unknown: Message,
): CellReader<Word> {
  const words = dictionary(all, (word) => spellings[word].split(', '))
  return (cell) => {
    const text = excerpt(textOf(cell))
    const known = words.get(folded(text.replace(/^[✓✔+]$/, 'yes')).replace(/^(?:konto|rachunek) | account$/, ''))
    if (known) return known
    throw new Problem(unknown, { text })
  }
}

const answer = oneOf(
  ['yes', 'no'],
  { yes: 'y, tak, t, x, 1, true, prawda, zdany, passed', no: 'n, nie, 0, false, fałsz, brak' },
  TEXT.yesOrNo,
)
const isYes: CellReader<boolean> = (cell, context) => answer(cell, context) === 'yes'

/** Lists of brokers often give the day on which the exam was passed. */
const exam: CellReader<Pick<ImportedBroker, 'examPassed' | 'examOn'>> = (cell, context) => {
  const examOn = /\d{4}/.test(textOf(cell)) && readMoment(cell).date
  return examOn ? { examPassed: true, examOn } : { examPassed: isYes(cell, context) }
}

const firm = oneOf(
  FIRM_KINDS,
  {
    'investment-firm': 'firma inwestycyjna, dom maklerski',
    'foreign-with-branch':
      'foreign with a branch, foreign investment firm with a branch, zagraniczna z oddziałem, zagraniczna firma inwestycyjna z oddziałem',
    'foreign-without-branch':
      'foreign without a branch, foreign investment firm without a branch, zagraniczna bez oddziału, zagraniczna firma inwestycyjna bez oddziału',
    'own-account-only':
      'own, trades on its own account only, własny, własny rachunek, na własny rachunek, podmiot działający wyłącznie na własny rachunek',
  },
  TEXT.firm,
)

const bond = oneOf(
  ['employee', 'governing-body'],
  {
    employee: 'pracownik, umowa o pracę',
    'governing-body': 'on its governing body, board member, członek władz, członek zarządu, zarząd',
  },
  TEXT.bond,
)
const accountKind = oneOf(
  ACCOUNT_KINDS,
  {
    own: 'house, własne, własny',
    client: 'client’s, clients, klienta, klientów, klienckie, kliencki, klient',
    'market-making': 'market maker, animatora, animator, animacja',
  },
  TEXT.accountKind,
)

const markets: CellReader<Market[]> = (cell) => {
  const named = folded(textOf(cell))
    .replace(/^(?:oba|obydwa|wszystkie|both|all)(?: rynki| markets)?$/, 'rpm rif')
    .replace('rynek praw majatkowych', 'rpm')
    .replace('rynek instrumentow finansowych', 'rif')
    .toUpperCase()
    .split(' ')
    .filter((word) => !['I', 'ORAZ', 'AND'].includes(word))
  const known = MARKETS.filter((market) => named.includes(market))
  if (known.length > 0 && known.length === new Set(named).size) return known
  throw new Problem(TEXT.markets, { text: excerpt(textOf(cell)) })
}

/** They are listed in one column, or ticked in a column for each. */
function marketsOf(row: RowCells): Market[] | undefined {
  if (row.has('markets') || !row.has('onRpm') || !row.has('onRif')) return row.optional('markets', markets)
  const ticked = MARKETS.filter((market) => row.optional(market === 'RPM' ? 'onRpm' : 'onRif', isYes))
  if (ticked.length === 0 && row.faults.length === 0) row.fault('onRpm', sentence(TEXT.noMarket))
  return ticked
}

const email: CellReader<string | undefined> = (cell, context) => {
  const text = longText(cell, context)
  if (/^(?:brak|none|n\/[ad]|nie dotyczy)$/i.test(text)) return undefined
  const cause = addressFault(text)
  if (cause) throw new Problem(TEXT.said, { cause })
  return tidyAddresses(text)
}

/** Such codes are often printed in groups. */
const identifier: CellReader<string> = (cell, context) => code(cell, context).replaceAll(' ', '').toUpperCase()

export function readMember(row: RowCells): ImportedMember | null {
  const id = row.required('code', code)
  const details = given({
    name: row.optional('name', name),
    rspCode: row.optional('rspCode', code),
    otcCode: row.optional('otcCode', code),
    phone: row.optional('phone', code),
    fax: row.optional('fax', code),
    email: row.optional('email', email),
    address: row.optional('address', longText)?.replace(/,?\s*\n\s*/g, ', '),
    markets: marketsOf(row),
    lei: row.optional('lei', identifier),
    acerCode: row.optional('acerCode', identifier),
    firm: row.optional('firm', firm),
  })
  return id ? { cmd: 'member.add', id, ...details } : null
}

export function readBroker(row: RowCells): ImportedBroker | null {
  const member = row.required('member', code)
  const [first = '', person] = [row.optional('firstName', name), row.required('person', name)]
  const examined = row.required('exam', exam)
  const details = given({
    role: row.optional('role', name),
    phone: row.optional('phone', code),
    mobile: row.optional('mobile', code),
    email: row.optional('email', email),
    bond: row.optional('bond', bond),
    knfLicence: row.optional('licence', code),
    supervises: row.optional('supervises', isYes),
  })
  if (!member || !person || !examined) return null
  const fullName = (person.split(/\s+/).includes(first) ? person : `${first} ${person}`).replace(/\s+/g, ' ').trim()
  // The same person gets the same id from every file, and the id does not give the name away.
  const id = `M-${hash('sha256', `${member}\n${fullName}`.toUpperCase()).slice(0, 8).toUpperCase()}`
  return { cmd: 'broker.add', member, id, name: fullName, ...examined, ...details }
}

export function readAccount(row: RowCells): RowCommand | null {
  const [member, account] = [row.required('member', code), row.required('account', code)]
  const kind = row.optional('accountKind', accountKind)
  return member && account
    ? { cmd: 'member.accounts', member, accounts: [{ name: account, ...given({ kind }) }] }
    : null
}
