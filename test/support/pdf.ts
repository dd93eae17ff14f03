import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'

/** A run of text, in points from the page's top left corner. */
export interface PdfRun {
  page: number
  text: string
  left: number
  right: number
  top: number
}

export interface PdfText {
  /** All pages in drawing order, with any white space (no-break spaces too) as one plain space. */
  text: string
  /** The same without any spaces, to find a long word that was broken over lines. */
  packed: string
  pages: string[]
  /** The upright runs. */
  runs: PdfRun[]
  /** The slanted text of each page. */
  watermarks: string[]
  width: number
  height: number
}

const plain = (text: string): string => text.replaceAll(/\s+/g, ' ').trim()

export async function readPdf(bytes: Uint8Array): Promise<PdfText> {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 })
  const pdf = await task.promise
  const read: PdfText = { text: '', packed: '', pages: [], runs: [], watermarks: [], width: 0, height: 0 }
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number)
    const { width, height } = page.getViewport({ scale: 1 })
    Object.assign(read, { width, height })
    let text = ''
    let previous: PdfRun | undefined
    for (const item of (await page.getTextContent()).items) {
      if (!('str' in item) || item.str.trim() === '') continue
      const [, slant = 0, , , left = 0, bottom = 0] = item.transform as number[]
      if (Math.abs(slant) > 0.01) {
        read.watermarks.push(item.str)
        continue
      }
      const run = { page: number, text: item.str, left, right: left + item.width, top: height - bottom }
      const joined = previous && Math.abs(previous.top - run.top) < 1 && Math.abs(previous.right - run.left) < 1
      text += (joined ? '' : ' ') + run.text
      read.runs.push((previous = run))
    }
    read.pages.push(plain(text))
  }
  await task.destroy()
  read.text = read.pages.join(' ')
  read.packed = read.text.replaceAll(' ', '')
  return read
}

/** The runs that leave the margins or lie over another run. A sound paper has none. */
export function strayRuns({ runs, width }: PdfText): PdfRun[] {
  const lines = Map.groupBy(runs, (run) => `${run.page} ${Math.round(run.top / 3)}`)
  const overlapping = [...lines.values()].flatMap((line) =>
    line.filter((run) => line.some((other) => other !== run && other.left <= run.left && run.left < other.right - 1)),
  )
  return [...runs.filter((run) => run.left < 47 || run.right > width - 47), ...overlapping]
}

/** Names that a paper must print as text, inside their box. */
export const AWKWARD_NAMES = {
  long: 'Zażółć Gęślą Jaźń Przedsiębiorstwo Obrotu Energią '.repeat(4).trim() + '.',
  unbroken: 'W'.repeat(200),
  markup: '<b>x</b> & {name} "Q"',
  formula: '=1+1',
  lineBreak: 'Pierwsza\nDruga',
}
