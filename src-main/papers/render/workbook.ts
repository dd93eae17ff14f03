import { escapeMarkup } from './text.ts'
import { writeZip } from './zip.ts'

// write-excel-file holds every cell and all of a sheet's XML at once, which for a year's trades is over a gigabyte.
// Here rows are compressed as they come.

export interface CellStyle {
  /** A number format, such as `#,##0.00`. */
  format?: string
  bold?: boolean
  /** Colours are `#rrggbb`. */
  color?: string
  fill?: string
  align?: 'left' | 'right'
  wrap?: boolean
  ruledAbove?: boolean
}

export interface SheetCell extends CellStyle {
  value?: string | number
}

export interface Sheet {
  name: string
  widths: number[]
  /** Keeps the first row in sight. */
  hasHeader: boolean
  rows: Iterable<SheetCell[]>
}

const SCHEMAS = 'http://schemas.openxmlformats.org'
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml'
const FROZEN_HEADER = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>'
/** Lower ids are the formats that spreadsheets have built in. */
const FIRST_FORMAT_ID = 164
const CHUNK_LETTERS = 2 ** 18

/** Gives each distinct item a number, in the order of first use. */
class Numbering {
  readonly #numbers = new Map<string, number>()

  constructor(...first: string[]) {
    for (const item of first) this.of(item)
  }

  of(item: string): number {
    let number = this.#numbers.get(item)
    if (number === undefined) this.#numbers.set(item, (number = this.#numbers.size))
    return number
  }

  get items(): string[] {
    return [...this.#numbers.keys()]
  }
}

/** A spreadsheet would read `_x0041_` as `A`. */
const xmlText = (text: string): string =>
  escapeMarkup(text.replaceAll(/[\ufffe\uffff]/g, '\ufffd')).replaceAll(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
const listOf = (name: string, items: string[]): string => `<${name} count="${items.length}">${items.join('')}</${name}>`
const argb = (color: string): string => `rgb="FF${color.slice(1).toUpperCase()}"`
const fontOf = ({ bold, color }: CellStyle): string =>
  `<font>${bold ? '<b/>' : ''}<sz val="12"/>${color ? `<color ${argb(color)}/>` : ''}<name val="Calibri"/></font>`
const fillOf = (pattern: string, inner = ''): string =>
  `<fill><patternFill patternType="${pattern}">${inner}</patternFill></fill>`
const borderOf = (top: string): string => `<border><left/><right/><top${top}/><bottom/><diagonal/></border>`
const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCodePoint(65 + (index % 26))

class Styles {
  readonly #formats = new Numbering('@')
  readonly #fonts = new Numbering(fontOf({}))
  readonly #fills = new Numbering(fillOf('none'), fillOf('gray125'))
  readonly #styles = new Numbering(this.#describe({}))
  readonly #known = new Map<string, number>()

  numberOf(style: CellStyle): number {
    const { format, bold, color, fill, align, wrap, ruledAbove } = style
    const key = [format, bold, color, fill, align, wrap, ruledAbove].join()
    let number = this.#known.get(key)
    if (number === undefined) this.#known.set(key, (number = this.#styles.of(this.#describe(style))))
    return number
  }

  get xml(): string {
    const formats = this.#formats.items.map(
      (code, index) => `<numFmt numFmtId="${FIRST_FORMAT_ID + index}" formatCode="${escapeMarkup(code)}"/>`,
    )
    return `<styleSheet ${MAIN}>${[
      listOf('numFmts', formats),
      listOf('fonts', this.#fonts.items),
      listOf('fills', this.#fills.items),
      listOf('borders', [borderOf(''), borderOf(' style="thin"')]),
      listOf('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
      listOf('cellXfs', this.#styles.items),
      listOf('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    ].join('')}</styleSheet>`
  }

  #describe(style: CellStyle): string {
    const { format = 'General', fill, align = 'general', wrap = false, ruledAbove = false } = style
    const formatId = format === 'General' ? 0 : FIRST_FORMAT_ID + this.#formats.of(format)
    const fillId = fill ? this.#fills.of(fillOf('solid', `<fgColor ${argb(fill)}/>`)) : 0
    const ids = `numFmtId="${formatId}" fontId="${this.#fonts.of(fontOf(style))}" fillId="${fillId}" borderId="${Number(ruledAbove)}"`
    const applied = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"'
    return `<xf ${ids} xfId="0" ${applied}><alignment horizontal="${align}" wrapText="${Number(wrap)}"/></xf>`
  }
}

function* sheetXml({ widths, hasHeader, rows }: Sheet, styles: Styles, texts: Numbering): Generator<string> {
  const columns = widths.map(
    (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
  )
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${hasHeader ? FROZEN_HEADER : ''}</sheetView></sheetViews>`
  yield `<cols>${columns.join('')}</cols><sheetData>`
  let number = 0
  for (const row of rows) {
    yield `<row r="${++number}">`
    for (const [index, cell] of row.entries()) {
      const { value } = cell
      const start = `<c r="${columnName(index)}${number}" s="${styles.numberOf(cell)}"`
      if (value === undefined) yield `${start}/>`
      else
        yield typeof value === 'number'
          ? `${start}><v>${value}</v></c>`
          : `${start} t="s"><v>${texts.of(value)}</v></c>`
    }
    yield '</row>'
  }
  yield '</sheetData></worksheet>'
}

const relationsOf = (targets: [kind: string, path: string][]): string[] => [
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`,
  ...targets.map(
    ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  ),
  '</Relationships>',
]

/** The sheets come before the styles and the texts, which they fill. */
function* filesOf(sheets: Sheet[]): Generator<[path: string, xml: Iterable<string>]> {
  const parts: [kind: string, path: string][] = [
    ...sheets.map((_, index): [string, string] => ['worksheet', `worksheets/sheet${index + 1}.xml`]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ]
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${PART_TYPE}.${kind}+xml"/>`,
  )
  const relationsType =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
  yield [
    '[Content_Types].xml',
    [`<Types xmlns="${SCHEMAS}/package/2006/content-types">`, relationsType, ...types, '</Types>'],
  ]
  yield ['_rels/.rels', relationsOf([['officeDocument', 'xl/workbook.xml']])]
  const listed = sheets.map(
    ({ name }, index) => `<sheet name="${xmlText(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  )
  yield [
    'xl/workbook.xml',
    [
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...listed,
      '</sheets></workbook>',
    ],
  ]
  yield ['xl/_rels/workbook.xml.rels', relationsOf(parts)]

  const [styles, texts] = [new Styles(), new Numbering()]
  for (const [index, sheet] of sheets.entries())
    yield [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet, styles, texts)]
  yield ['xl/styles.xml', [styles.xml]]
  const shared = texts.items.map((text) => `<si><t xml:space="preserve">${xmlText(text)}</t></si>`)
  yield ['xl/sharedStrings.xml', [`<sst ${MAIN}>`, ...shared, '</sst>']]
}

function* chunksOf(xml: Iterable<string>): Generator<Uint8Array> {
  let chunk = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
  for (const piece of xml) {
    chunk += piece
    if (chunk.length < CHUNK_LETTERS) continue
    yield Buffer.from(chunk)
    chunk = ''
  }
  yield Buffer.from(chunk)
}

export const writeWorkbook = (sheets: Sheet[]): Uint8Array =>
  writeZip(filesOf(sheets).map(([path, xml]) => [path, chunksOf(xml)]))
