import { readTable } from '#main/files/imports/read-table.ts'
import { sheetXml, workbookParts, zip, type MadeCell } from '../making.ts'

interface Extras {
  /** The number format of style 1. */
  format?: string | number
  merges?: string[]
  columns?: string
  calculation?: string
  name?: string
}

export const formatted = (value: number): MadeCell => ({ xml: `<c s="1"><v>${value}</v></c>` })

export function book(
  rows: MadeCell[][],
  { format = 0, merges = [], columns = '', calculation = '', name = 'S' }: Extras = {},
) {
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`).join('')
  const xml = sheetXml(rows).replace('<sheetData>', `<cols>${columns}</cols>$&`).replace('</sheetData>', `$&${merged}`)
  const parts = workbookParts({ [name]: xml })
  const code = String(format).replaceAll('"', '&quot;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  const id = typeof format === 'number' ? format : 164
  return zip({
    ...parts,
    'xl/workbook.xml': parts['xl/workbook.xml'].replace('</workbook>', `<calcPr ${calculation}/>$&`),
    'xl/styles.xml': `<styles><numFmt numFmtId="164" formatCode="${code}"/><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs></styles>`,
  })
}

export const warnings = (file: string | Buffer) =>
  readTable(Buffer.from(file)).warnings.map(({ finished }) => finished.en)
