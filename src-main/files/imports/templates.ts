import { stringify } from 'csv-stringify/sync'
import writeExcelFile, { type CellObject } from 'write-excel-file/node'
import {
  HEADERS,
  IMPORT_KIND_NAMES,
  KIND_FIELDS,
  type Field,
  type ImportField,
  type ImportKind,
} from '#shared/files/reading.ts'
import { m, type Language, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { VALIDITIES } from '#shared/vocabulary.ts'

type Example = Partial<Record<Field, string | number | Message>>

const [FIRST, SECOND] = [m('EXAMPLE-1', 'PRZYKŁAD-1'), m('EXAMPLE-2', 'PRZYKŁAD-2')]

const YES = m('yes', 'tak')

const EXAMPLES: Record<ImportKind, Example[]> = {
  limits: [
    { member: FIRST, amount: 1_250_000 },
    { member: SECOND, amount: 980.5 },
  ],
  holdings: [
    { member: FIRST, instrument: 'PMOZE_A', quantity: 12_500_000 },
    { member: SECOND, instrument: 'PMEF_F', quantity: 1_500_250 },
  ],
  members: [
    {
      code: FIRST,
      name: m('First Example Ltd', 'Pierwszy Przykład S.A.'),
      rspCode: '0017',
      otcCode: 'P1',
      markets: 'RPM, RIF',
    },
    { code: SECOND, name: m('Second Example Ltd', 'Drugi Przykład sp. z o.o.'), markets: 'RPM' },
  ],
  brokers: [
    { member: FIRST, person: 'Anna Przykładowa', phone: '22 555 01 01', exam: YES, licence: '0001', supervises: YES },
    {
      member: FIRST,
      person: 'Jan Przykładowy',
      bond: m('governing body', 'członek władz'),
      exam: YES,
      licence: '0002',
    },
  ],
  accounts: [
    { member: FIRST, account: 'W-1', accountKind: m('own', 'własne') },
    { member: FIRST, account: 'K-1', accountKind: m('client', 'klienta') },
  ],
  tge24: [
    { date: '01.12.2030', index: 412.5 },
    { date: '02.12.2030', index: 398.17 },
  ],
  orders: [
    {
      member: FIRST,
      id: 'a1',
      instrument: 'PMOZE_A',
      side: TERMS['side.buy'],
      quantity: 100_000,
      price: 25.4,
      time: '10:15',
    },
    {
      member: SECOND,
      id: 'b1',
      instrument: 'PMOZE_A',
      side: TERMS['side.sell'],
      quantity: 50_000,
      price: 26,
      time: '10:20',
      validity: TERMS['validity.date'],
      until: '31.12.2030',
    },
  ],
}

const validities = (language: Language): string =>
  VALIDITIES.map((word) => TERMS[`validity.${word}`][language]).join(', ')

const GUIDE = m('How to fill it in', 'Jak wypełnić')
const HINTS: Record<ImportField, Message> = {
  member: m('The member’s code, as the venue knows it.', 'Kod członka, pod którym jest zapisany na giełdzie.'),
  amount: m('In złoty. It replaces the member’s limit.', 'W złotych. Zastępuje dotychczasowy limit członka.'),
  instrument: m('The instrument’s code.', 'Kod instrumentu.'),
  quantity: m(
    'A number of rights or contracts. To give MWh or toe instead, add “(MWh)” or “(toe)” to the header.',
    'Liczba praw albo kontraktów. Aby podać MWh lub toe, dopisz w nagłówku „(MWh)” albo „(toe)”.',
  ),
  code: m('The member’s own short code.', 'Krótki, niepowtarzalny kod członka.'),
  name: m('Optional: the full name.', 'Opcjonalnie: pełna nazwa.'),
  rspCode: m('Optional: its code in the registry.', 'Opcjonalnie: kod w Rejestrze Świadectw Pochodzenia.'),
  otcCode: m('Optional: its code for OTC deals.', 'Opcjonalnie: kod do transakcji pozasesyjnych.'),
  phone: m('Optional: the number that the chair rings.', 'Opcjonalnie: numer, pod który dzwoni przewodniczący.'),
  email: m('Optional: where its notices go.', 'Opcjonalnie: adres do powiadomień.'),
  fax: m('Optional.', 'Opcjonalnie.'),
  address: m('Optional: its registered office.', 'Opcjonalnie: adres siedziby.'),
  markets: m('RPM, RIF or both. Both if empty.', 'RPM, RIF albo oba. Puste oznacza oba.'),
  lei: m('Optional: 20 letters and digits.', 'Opcjonalnie: 20 liter i cyfr.'),
  acerCode: m('Optional: 12 characters, such as A0000001X.PL.', 'Opcjonalnie: 12 znaków, np. A0000001X.PL.'),
  firm: m(
    'Investment firm if empty; or foreign with a branch, foreign without a branch, own account only. The last two need no brokers from KNF’s list.',
    'Gdy puste: firma inwestycyjna; albo zagraniczna z oddziałem, zagraniczna bez oddziału, własny rachunek. Dwie ostatnie nie muszą mieć maklerów z listy KNF.',
  ),
  person: m('The first name and surname.', 'Imię i nazwisko.'),
  role: m('Optional.', 'Opcjonalnie.'),
  mobile: m('Optional.', 'Opcjonalnie.'),
  bond: m(
    'employee or governing body. An employee if empty.',
    'pracownik albo członek władz. Puste oznacza pracownika.',
  ),
  exam: m(
    'yes or its date, if the broker has passed the exchange’s exam.',
    'tak albo data, jeśli makler zdał egzamin giełdowy.',
  ),
  licence: m(
    'The number on KNF’s list, if the member is an investment firm.',
    'Numer na liście KNF, jeśli członek jest firmą inwestycyjną.',
  ),
  supervises: m(
    'yes for a supervising broker, who needs a telephone.',
    'tak dla maklera nadzorującego; musi on mieć telefon.',
  ),
  accountKind: m(
    'own, client or market making. Own if empty.',
    'własne, klienta albo animatora. Puste oznacza własne.',
  ),
  index: m('In złoty per MWh.', 'W złotych za MWh.'),
  date: m('Optional: the order’s day.', 'Opcjonalnie: dzień zlecenia.'),
  event: m('new, modify or cancel. New if empty.', 'nowe, modyfikacja albo anulowanie. Puste oznacza nowe.'),
  time: m(
    'Optional, for a scenario: Warsaw time, with or without a date. The desk places orders at once.',
    'Opcjonalnie, do scenariusza: czas warszawski, z datą lub bez. Pulpit składa zlecenia od razu.',
  ),
  id: m('The member’s own number for the order.', 'Własny numer zlecenia nadany przez członka.'),
  side: m('buy or sell', 'kupno albo sprzedaż (K albo S)'),
  price: m('In złoty per MWh or toe; empty for no limit.', 'W złotych za MWh lub toe; pusta oznacza brak limitu.'),
  validity: m(
    `Rest of day if empty. One of: ${validities('en')}.`,
    `Pusta oznacza zlecenie dzienne. Do wyboru: ${validities('pl')}.`,
  ),
  until: m(
    'The date for “good until date”, or the time for “timed”.',
    'Data dla zlecenia „do dnia” albo godzina dla „czasowego”.',
  ),
  account: m('If empty, the member’s first own account.', 'Puste oznacza pierwsze konto własne członka.'),
}

const OWN_HINTS: Partial<Record<ImportKind, Partial<typeof HINTS>>> = {
  accounts: {
    account: m('Its name or number; one row for each account.', 'Nazwa lub numer; każde konto w osobnym wierszu.'),
  },
  tge24: { date: m('The day of delivery.', 'Doba dostawy.') },
}

const FORMATS: Partial<Record<Field, string>> = {
  amount: '#,##0.00',
  price: '#,##0.00',
  index: '#,##0.00',
  quantity: '#,##0',
}

function valueOf(example: Example, field: Field, language: Language): string | number {
  const value = example[field] ?? ''
  return typeof value === 'object' ? value[language] : value
}

function asCsv(kind: ImportKind, language: Language): Buffer {
  const fields: readonly ImportField[] = KIND_FIELDS[kind]
  const written = (example: Example, field: Field): string => {
    const value = valueOf(example, field, language)
    if (typeof value === 'string' || field === 'quantity') return String(value)
    return value.toFixed(2).replace('.', language === 'pl' ? ',' : '.')
  }
  const records = [HEADERS, ...EXAMPLES[kind]].map((example) => fields.map((field) => written(example, field)))
  return Buffer.from(
    stringify(records, { bom: true, delimiter: language === 'pl' ? ';' : ',', record_delimiter: 'windows' }),
  )
}

function asXlsx(kind: ImportKind, language: Language): Promise<Buffer> {
  const fields: readonly ImportField[] = KIND_FIELDS[kind]
  const header = (field: Field): CellObject => ({
    value: HEADERS[field][language],
    fontWeight: 'bold',
    align: FORMATS[field] ? 'right' : 'left',
  })
  const cell = (example: Example, field: Field): CellObject => ({
    value: valueOf(example, field, language),
    type: FORMATS[field] ? Number : String,
    format: FORMATS[field] ?? '@',
  })
  return writeExcelFile([
    {
      sheet: IMPORT_KIND_NAMES[kind][language],
      data: [fields.map(header), ...EXAMPLES[kind].map((example) => fields.map((field) => cell(example, field)))],
      columns: fields.map((field) => ({ width: ['name', 'address', 'person', 'lei'].includes(field) ? 36 : 18 })),
      stickyRowsCount: 1,
    },
    {
      sheet: GUIDE[language],
      data: fields.map((field) => [
        { ...header(field), align: 'left' as const },
        (OWN_HINTS[kind]?.[field] ?? HINTS[field])[language],
      ]),
      columns: [{ width: 14 }, { width: 130 }],
    },
  ]).toBuffer()
}

/** A table of that kind with two invented rows to overwrite. */
export async function template(kind: ImportKind, format: 'csv' | 'xlsx', language: Language): Promise<Buffer> {
  return format === 'csv' ? asCsv(kind, language) : asXlsx(kind, language)
}
