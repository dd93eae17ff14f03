import type { ChecklistItem, FiledApplication } from '../records/membership.ts'
import { m, type Message } from './message.ts'

/** The labels that the desk and the annexes share. */
export const FILE_WORDS = {
  firm: m('Category', 'Kategoria podmiotu'),
  shortName: m('Short name', 'Skrót firmy'),
  website: m('Website', 'Strona internetowa'),
  vat: m('VAT number', 'Numer VAT'),
  regon: m('REGON number', 'Numer REGON'),
  postalAddress: m('Postal address', 'Adres korespondencyjny'),
  representatives: m('Who signs for the firm', 'Osoby reprezentujące podmiot'),
  contactPersons: m('Who deals with the exchange', 'Osoby do kontaktu z giełdą'),
  name: m('Full name', 'Imię i nazwisko'),
  role: m('Position', 'Funkcja'),
  phone: m('Telephone', 'Telefon'),
  landline: m('Landline', 'Telefon stacjonarny'),
  mobile: m('Mobile', 'Komórka'),
  email: m('E-mail', 'E-mail'),
  attachments: m('Attachments', 'Załączniki'),
  membership: m('Membership of the RIF', 'Członkostwo na RIF'),
  admission: m('Admission to the RIF', 'Dopuszczenie do RIF'),
  change: m('Change of scope', 'Zmiana zakresu działalności'),
  scope: m('Scope', 'Zakres działalności'),
  ownAccount: m('On its own account', 'Na rachunek własny'),
  clientAccount: m('On clients’ account', 'Na rachunek klientów'),
  firstSession: m('Proposed first session', 'Proponowana pierwsza sesja'),
}

export const APPLICATION_STATUS_WORDS = {
  pending: m('pending', 'w toku'),
  approved: m('approved', 'przyjęty'),
  refused: m('refused', 'odrzucony'),
}

/** What an application asks for. */
export const subjectOf = ({ kind, terms }: FiledApplication): Message =>
  FILE_WORDS[terms?.changesScope ? 'change' : kind]

export const CHECKLIST_WORDS: Record<ChecklistItem, { label: Message; hint?: Message }> = {
  identity: {
    label: m('Proof of identity', 'Dokumenty rejestrowe'),
    hint: m(
      'a current extract from its register; proof of REGON and NIP',
      'aktualny odpis z rejestru; potwierdzenie numerów REGON i NIP',
    ),
  },
  'capital-group': {
    label: m(
      'Statement on its capital group, if it has one',
      'Oświadczenie o grupie kapitałowej, jeśli do niej należy',
    ),
    hint: m(
      'the parent’s name and address, and how far it answers for the applicant',
      'nazwa i adres podmiotu dominującego oraz zakres jego odpowiedzialności za wnioskodawcę',
    ),
  },
  representatives: { label: m('Form 1: who signs for the firm', 'Wzór nr 1: osoby reprezentujące podmiot') },
  'contact-persons': { label: m('Form 2: who deals with the exchange', 'Wzór nr 2: osoby do kontaktu z giełdą') },
  procedures: {
    label: m(
      'Statement on the procedures of §39–40 of the RIF’s regulations',
      'Oświadczenie o procedurach z §39–40 Regulaminu RIF',
    ),
    hint: m(
      'given once; with annex 1, the date by which they will be ready is enough',
      'składa się je raz; przy załączniku nr 1 wystarczy termin ich wdrożenia',
    ),
  },
  finances: {
    label: m(
      'Financial and tax papers, as certified copies',
      'Poświadczone kopie dokumentów finansowych i podatkowych',
    ),
    hint: m(
      'the latest audited annual accounts, or their web address; F-01, or a statement that there is none; CIT-8; a certificate of no tax arrears',
      'ostatnie zbadane sprawozdanie roczne lub jego adres w sieci; F-01 lub oświadczenie o jego braku; CIT-8; zaświadczenie o niezaleganiu z podatkami',
    ),
  },
  fee: { label: m('Proof that the application fee is paid', 'Dowód wpłaty opłaty od wniosku') },
  'broker-list': {
    label: m('Form 3: its brokers, with proof of their exams', 'Wzór nr 3: maklerzy, z dowodami zdania egzaminu'),
  },
  'clearing-confirmation': {
    label: m('The clearing house’s confirmation', 'Potwierdzenie Izby Rozliczeniowej'),
    hint: m(
      'that it is a clearing member, or clears through one (§6)',
      'że podmiot jest uczestnikiem rozliczającym albo korzysta z jego usług (§6)',
    ),
  },
  licence: {
    label: m('Its brokerage licence, as a certified copy', 'Poświadczona kopia zezwolenia na działalność maklerską'),
    hint: m(
      'or other proof of that right, or a statement that it needs none',
      'albo inny dowód tego prawa, albo oświadczenie, że zezwolenie nie jest potrzebne',
    ),
  },
  'means-statement': {
    label: m('Statement on its staff and systems (§7)', 'Oświadczenie o środkach organizacyjno-technicznych (§7)'),
  },
  'can-clear': { label: m('Its trades can be cleared and settled', 'Jego transakcje da się rozliczyć') },
  undertaking: { label: m('It has undertaken to keep the RIF’s rules', 'Zobowiązał się przestrzegać przepisów RIF') },
  representative: { label: m('Somebody is authorised to trade for it', 'Upoważnił kogoś do zawierania transakcji') },
  means: { label: m('It has the staff and systems to trade', 'Ma środki potrzebne do obsługi obrotu') },
  standing: { label: m('It can be trusted with a member’s duties', 'Daje rękojmię wypełniania obowiązków członka') },
}
