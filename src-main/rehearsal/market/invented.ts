import type { CommandInput } from '#shared/commands/index.ts'
import type { MemberDetails } from '#shared/records/venue.ts'
import type { Market } from '#shared/vocabulary.ts'

// Names that read like a market's own, and are nobody's. The same index always gives the same one.

export const INVENTED_VENUE = {
  name: 'Giełda Próbna',
  contacts: {
    address: 'ul. Przykładowa 1, 00-000 Zmyślin',
    phone: '+48 00 000 00 01',
    fax: '+48 00 000 00 02',
    email: 'sesja@gielda.example',
    knfEmail: 'nadzor@knf.example',
    clearingEmail: 'rozliczenia@izba.example',
  },
}

/** A user's own venue under invented names, which a training record must tell from the sample venue. */
export const LIKENESS_NAME = 'Giełda Bliźniacza'

// oxfmt-ignore
const FIRMS = [
  'Jawor', 'Czapla', 'Bazalt', 'Wega', 'Olcha', 'Kormoran', 'Granit', 'Syriusz', 'Kalina', 'Czajka', 'Agat', 'Deneb',
  'Grab', 'Rybitwa', 'Kwarc', 'Altair', 'Limba', 'Wilga', 'Gnejs', 'Mizar', 'Jesion', 'Perkoz', 'Opal', 'Rigel',
  'Osika', 'Kulik', 'Porfir', 'Antares', 'Tarnina', 'Drozd', 'Jaspis', 'Kastor', 'Leszczyna', 'Dudek', 'Beryl', 'Polluks',
  'Rokita', 'Kania', 'Dolomit', 'Arktur', 'Wrzos', 'Gil', 'Nefryt', 'Kapella', 'Janowiec', 'Krogulec', 'Piryt', 'Procjon',
  'Szakłak', 'Pliszka', 'Turmalin', 'Regulus', 'Berberys', 'Kraska', 'Cyrkon', 'Spika', 'Ligustr', 'Derkacz', 'Galena', 'Alkor',
  'Cis', 'Trznadel', 'Malachit', 'Algol', 'Sosna', 'Bekas', 'Fluoryt', 'Kanopus', 'Topola', 'Remiz', 'Azuryt', 'Merak',
]
const TRADES = ['Energia', 'Obrót', 'Wiatr', 'Prąd', 'Ciepło', 'Elektrownie', 'Trading']
const FORMS = ['S.A.', 'sp. z o.o.']

/** Women and men take turns. */
// oxfmt-ignore
const FIRST_NAMES = [
  'Alicja', 'Borys', 'Celina', 'Damian', 'Ewa', 'Feliks', 'Hanna', 'Igor', 'Joanna', 'Konrad', 'Laura', 'Marek',
  'Natalia', 'Oskar', 'Patrycja', 'Rafał', 'Sabina', 'Tomasz', 'Urszula', 'Wiktor',
]
// oxfmt-ignore
const SURNAMES = [
  'Baśniowsk', 'Umownick', 'Próbnowsk', 'Wzorcowsk', 'Makietowsk', 'Szkicowsk', 'Zmyślińsk', 'Pozorsk', 'Testowsk',
  'Ćwiczeńsk', 'Przykładowsk', 'Fikcyńsk', 'Modelowsk',
]

const inTurn = (names: string[], index: number): string => names[index % names.length] ?? ''
const numbered = (index: number): string => String(index + 1).padStart(2, '0')

export function inventedFirm(index: number): { id: string; name: string } {
  const round = Math.floor(index / FIRMS.length)
  const word = inTurn(FIRMS, index)
  return {
    id: word.toUpperCase().replace('Ł', 'L') + (round > 0 ? round + 1 : ''),
    name: `${word}${round > 0 ? ` ${round + 1}` : ''} ${inTurn(TRADES, index)} ${inTurn(FORMS, index)}`,
  }
}

/** No two indexes give the same name. */
export function inventedPerson(index: number): string {
  const round = Math.floor(index / (FIRST_NAMES.length * SURNAMES.length))
  const surname = inTurn(SURNAMES, index) + (index % 2 === 0 ? 'a' : 'i')
  return `${inTurn(FIRST_NAMES, index)} ${surname}${round > 0 ? ` ${round + 1}` : ''}`
}

export function inventedContacts(id: string, index: number, markets: readonly Market[]): Omit<MemberDetails, 'name'> {
  const number = numbered(index)
  return {
    rspCode: markets.includes('RPM') ? `RSP-${number.padStart(4, '0')}` : '',
    otcCode: `OTC${number}`,
    address: `ul. Przykładowa ${10 + index}, 00-000 Zmyślin`,
    phone: `+48 00 000 ${number} 01`,
    fax: `+48 00 000 ${number} 02`,
    email: `makler@${id.toLowerCase()}.example`,
  }
}

/** Gives a member the broker whom the chair calls, with a number that reaches nobody. */
export function supervisingBroker(member: string, index: number, name: string): CommandInput[] {
  const number = numbered(index)
  const supervisor = { member, id: `M${number}`, phone: `+48 00 000 ${number} 03` }
  return [
    { cmd: 'broker.add', ...supervisor, name, bond: 'employee', examPassed: true, knfLicence: number.padStart(4, '0') },
    { cmd: 'broker.supervise', ...supervisor },
  ]
}
