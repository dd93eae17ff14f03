import { m, type Language } from '#shared/text/message.ts'
import { translate } from '#shared/text/translate.ts'
import pdfmake from 'pdfmake'
import type { Content, Style, TDocumentDefinitions } from 'pdfmake/interfaces.js'
import type { PaperDocument } from '../document.ts'
import { DEJA_VU } from './fonts.ts'
import { WARNING } from './palette.ts'
import { pdfTitle } from './pdf-blocks.ts'
import { pdfFlow } from './pdf-flow.ts'
import { FOR_FAX, FOR_READING } from './pdf-look.ts'
import type { Page } from './pdf-page.ts'
import { pageBlocks, preparedLine, REHEARSAL, show } from './text.ts'

const A4 = { short: 595.28, long: 841.89 }
const MARGIN = 48
const PAGE_NUMBER = m('Page {page} of {pages}', 'Strona {page} z {pages}')
/** The share of the time that a long table spends in layout; the rest is drawing. */
const LAYOUT_SHARE = 0.6

function allowOnlyOurFonts(): void {
  pdfmake.setFonts({ DejaVu: DEJA_VU })
  pdfmake.setLocalAccessPolicy(() => false)
  pdfmake.setUrlAccessPolicy(() => false)
}

function oneLine(text: string, longest: number): string {
  const characters = Array.from(text.replaceAll('\n', ' '))
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('')
}

function marginLine(page: Page, left: string, right: Style & { text: string }, top: number): Content {
  return {
    columns: [
      { width: page.width - 90, text: left },
      { width: 90, alignment: 'right', ...right },
    ],
    ...page.look.small,
    margin: [MARGIN, top, MARGIN, 0],
  }
}

function definition(document: PaperDocument, page: Page): TDocumentDefinitions {
  const { language, look } = page
  const { origin } = document
  const title = show(language, document.title)
  const mark = origin?.rehearsal ? REHEARSAL[language] : ''
  const line = (...parts: string[]): string => parts.filter(Boolean).join('  ·  ')
  const footer = line(document.forFax ? '' : oneLine(title, 70), preparedLine(language, document))
  const blocks = pageBlocks(document)
  const venue = show(language, origin?.venue ?? '')
  // A loose page must say which day or case it is of, unless it has a title of its own.
  const hasParts = blocks.some((block) => block.type === 'page' && block.title !== undefined)
  const subject = hasParts || document.forFax ? '' : show(language, document.subtitle ?? '')
  const [first, ...rest] = blocks
  const opening = first?.type === 'page' && first.title !== undefined ? first : undefined
  return {
    pageSize: 'A4',
    pageOrientation: document.landscape ? 'landscape' : 'portrait',
    pageMargins: [MARGIN, 54, MARGIN, 52],
    language,
    info: { title, creator: 'Parkiet', author: origin?.venue },
    defaultStyle: { font: 'DejaVu', ...look.text },
    styles: { heading: look.heading },
    watermark: mark ? { text: mark, color: WARNING, opacity: 0.08, bold: true, fontSize: 96, angle: -35 } : undefined,
    header: (number) =>
      marginLine(
        page,
        number > 1 && subject
          ? line(oneLine(venue, 35), oneLine(subject, 55))
          : oneLine(venue, document.forFax ? 55 : 80),
        { text: mark, bold: true, ...look.rehearsal },
        28,
      ),
    footer: (number, pages) =>
      marginLine(page, footer, { text: translate(language, PAGE_NUMBER, { page: number, pages }) }, 16),
    content: [
      ...pdfTitle(page, opening?.title ?? document.title, (opening ?? document).subtitle),
      ...pdfFlow(page, opening ? rest : blocks),
    ],
  }
}

export async function renderPdf(
  document: PaperDocument,
  language: Language,
  onProgress: (share: number) => void,
): Promise<Uint8Array> {
  allowOnlyOurFonts()
  const rows: Page['rows'] = {
    total: 0,
    reached: (row) => onProgress(LAYOUT_SHARE * Math.min(1, row / rows.total)),
  }
  const width = (document.landscape ? A4.long : A4.short) - 2 * MARGIN
  pdfmake.setProgressCallback((share) => onProgress(LAYOUT_SHARE + (1 - LAYOUT_SHARE) * share))
  const look = document.forFax ? FOR_FAX : FOR_READING
  return pdfmake.createPdf(definition(document, { language, look, width, rows })).getBuffer()
}
