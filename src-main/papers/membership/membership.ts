import { CHECKLISTS, FIRM_KINDS } from '#shared/records/membership.ts'
import { FILE_WORDS } from '#shared/text/membership.ts'
import { m } from '#shared/text/message.ts'
import { field, fields, heading, newPage, paragraph, steps, tick, ticks } from '../blocks.ts'
import { WORDS } from '../words.ts'
import { addressee, annex, attachments, BOUND, nameField, officeNote, peopleRows, SIGNED } from './form-parts.ts'

const TEXT = {
  title: m('Application for membership of the RIF', 'Wniosek o członkostwo na RIF'),
  about: m(
    'Annex 1 with forms 1 and 2, blank or filled in from a member’s file.',
    'Załącznik nr 1 ze wzorami nr 1 i 2, pusty albo wypełniony danymi z akt członka.',
  ),
  annex: m('Annex 1', 'Załącznik nr 1'),
  request: m(
    'The firm named below asks for a membership agreement for the Financial Instruments Market (RIF), under that market’s regulations.',
    'Wskazany niżej podmiot wnosi o zawarcie umowy o członkostwo na Rynku Instrumentów Finansowych (RIF), zgodnie z regulaminem tego rynku.',
  ),
  office: m('Registered office (street, postcode, town, country)', 'Siedziba (ulica, kod pocztowy, miejscowość, kraj)'),
  postal: m(
    'Postal address (street, postcode, town, country)',
    'Adres do korespondencji (ulica, kod pocztowy, miejscowość, kraj)',
  ),
  fax: WORDS.fax,
  declares: m('The applicant', 'Wnioskodawca'),
  knows: m(
    'knows the RIF’s regulations and its other rules, and will keep them;',
    'zna Regulamin RIF oraz inne przepisy tego rynku i będzie je stosować;',
  ),
  arbitration: m(
    'agrees that civil disputes over exchange trades go to the exchange’s court of arbitration;',
    'godzi się, by spory cywilne z transakcji giełdowych rozstrzygał sąd polubowny przy giełdzie;',
  ),
  updates: m(
    'will report any change to these particulars, and supply up-to-date attachments when asked.',
    'zgłosi każdą zmianę podanych danych, a na żądanie dostarczy aktualne załączniki.',
  ),
  first: m('Form 1', 'Wzór nr 1'),
  second: m(
    'Form 2: those authorised under §30 of the RIF’s regulations',
    'Wzór nr 2: osoby upoważnione zgodnie z §30 Regulaminu RIF',
  ),
}

const CATEGORIES = {
  'investment-firm': m(
    'An investment firm whose business covers art. 69.2 point 2 or 3 of the Act on Trading in Financial Instruments',
    'Firma inwestycyjna działająca w zakresie art. 69 ust. 2 pkt 2 lub 3 ustawy o obrocie instrumentami finansowymi',
  ),
  'foreign-with-branch': m(
    'A foreign investment firm that does such brokerage business in Poland through a branch',
    'Zagraniczna firma inwestycyjna, która prowadzi taką działalność maklerską w Polsce przez oddział',
  ),
  'foreign-without-branch': m(
    'A foreign investment firm that does such brokerage business in Poland without a branch',
    'Zagraniczna firma inwestycyjna, która prowadzi taką działalność maklerską w Polsce bez oddziału',
  ),
  'own-account-only': m(
    'Another firm, which trades only in its own name and on its own account',
    'Inny podmiot, który handluje tylko we własnym imieniu i na własny rachunek',
  ),
}

export const membershipApplication = annex('membership', TEXT, (state, applicant) => {
  const { member, file, application } = applicant ?? {}
  const particulars = file?.particulars
  // Without an application, an investment firm is only the file's default.
  const firm = file?.membership || file?.firm !== 'investment-firm' ? file?.firm : undefined
  return {
    subtitle: TEXT.annex,
    blocks: [
      addressee(state),
      paragraph(TEXT.request),
      fields(
        [nameField(applicant), field(FILE_WORDS.shortName, particulars?.shortName)],
        [field(TEXT.office, member?.address)],
        [field(TEXT.postal, particulars?.postalAddress)],
        [
          field(FILE_WORDS.phone, member?.phone),
          field(TEXT.fax, member?.fax),
          field(FILE_WORDS.email, member?.email, { width: 2 }),
        ],
        [
          field(FILE_WORDS.vat, particulars?.vat),
          field(FILE_WORDS.regon, particulars?.regon),
          field(FILE_WORDS.website, particulars?.website, { width: 2 }),
        ],
      ),
      heading(FILE_WORDS.firm),
      ticks(...FIRM_KINDS.map((kind) => tick(CATEGORIES[kind], firm === kind))),
      heading(TEXT.declares),
      steps(TEXT.knows, TEXT.arbitration, TEXT.updates),
      SIGNED,
      ...officeNote(applicant),

      newPage(FILE_WORDS.attachments, TEXT.title),
      fields([nameField(applicant)]),
      attachments(CHECKLISTS.membership, application),

      newPage(FILE_WORDS.representatives, TEXT.first),
      fields([nameField(applicant)]),
      peopleRows(particulars?.representatives, 6, false),
      SIGNED,

      newPage(FILE_WORDS.contactPersons, TEXT.second),
      fields([nameField(applicant)]),
      peopleRows(particulars?.contactPersons, 7, true),
      BOUND,
      SIGNED,
    ],
  }
})
