import { stringify } from 'csv-stringify/sync'
import writeExcelFile, { type CellObject } from 'write-excel-file/node'
import { HEADERS, IMPORT_KIND_NAMES, KIND_FIELDS, type Field, type ImportField, type ImportKind } from '#shared/files/reading.ts'
import { m, type Language, type Message } from '#shared/text/message.ts'
import { TERMS } from '#shared/text/terms.ts'
import { VALIDITIES } from '#shared/vocabulary.ts'

type Example = Partial<Record<Field, string | number | Message>>

const [FIRST, SECOND] = [m('EXAMPLE-1', 'PRZYKŁAD-1'), m('EXAMPLE-2', 'PRZYKŁAD-2')]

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
    { code: FIRST, name: m('First Example Ltd', 'Pierwszy Przykład S.A.'), rspCode: '0017', otcCode: 'P1' },
    { code: SECOND, name: m('Second Example Ltd', 'Drugi Przykład sp. z o.o.') },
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

const FORMATS: Partial<Record<Field, string>> = { amount: '#,##0.00', price: '#,##0.00', quantity: '#,##0' }

function valueOf(example: Example, field: Field, language: Language): string | number {
  const value = example[field] ?? ''
  return typeof value === 'object' ? value[language] : value
}

function asCsv(kind: ImportKind, language: Language): Buffer {
  const fields = KIND_FIELDS[kind]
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
  const fields = KIND_FIELDS[kind]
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
      columns: fields.map((field) => ({ width: field === 'name' ? 40 : 18 })),
      stickyRowsCount: 1,
    },
    {
      sheet: GUIDE[language],
      data: fields.map((field) => [{ ...header(field), align: 'left' as const }, HINTS[field][language]]),
      columns: [{ width: 14 }, { width: 130 }],
    },
  ]).toBuffer()
}

/** A table of that kind with two invented rows to overwrite. */
export async function template(kind: ImportKind, format: 'csv' | 'xlsx', language: Language): Promise<Buffer> {
  return format === 'csv' ? asCsv(kind, language) : asXlsx(kind, language)
}
