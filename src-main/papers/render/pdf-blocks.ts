import type { Language } from '#shared/text/message.ts'
import type { Content, TableCell } from 'pdfmake/interfaces.js'
import type { Block, Cell, Months, Text } from '../document.ts'
import { chartSvg } from './chart.ts'
import { monthGrids } from './months.ts'
import { ACCENT, MUTED, RULE, SHADE, TINT } from './palette.ts'
import { pdfFields, pdfSignatures, pdfTicks } from './pdf-forms.ts'
import { pdfTable } from './pdf-table.ts'
import { NO_ROWS, show } from './text.ts'

export interface Page {
  language: Language
  /** Between the margins, in points. */
  width: number
  /** The rows of all tables so far, and whom to tell how far their layout has come. */
  rows: { total: number; reached(row: number): void }
}

export function pdfTitle({ language, width }: Page, title: Text, subtitle: Text | undefined): Content[] {
  return [
    { text: show(language, title), fontSize: 17, bold: true, color: ACCENT, lineHeight: 1 },
    subtitle === undefined
      ? []
      : { text: show(language, subtitle), fontSize: 10.5, color: MUTED, margin: [0, 3, 0, 0] },
    {
      canvas: [{ type: 'line', x1: 0, y1: 0, x2: width, y2: 0, lineWidth: 1.2, lineColor: ACCENT }],
      margin: [0, 7, 0, 10],
    },
  ]
}

const pdfHeading = (page: Page, text: Text): Content => ({
  text: show(page.language, text),
  style: 'heading',
  margin: [0, 11, 0, 4],
})

function pdfFacts({ language, width }: Page, facts: [Text, Cell][]): Content {
  if (facts.length === 0) return []
  const body = facts.map(([label, value]) => [{ text: show(language, label), color: MUTED }, show(language, value)])
  return {
    margin: [0, 0, 0, 8],
    table: { widths: [150, width - 166], dontBreakRows: true, body },
    layout: {
      hLineWidth: (line) => (line === 0 || line === facts.length ? 0 : 0.3),
      hLineColor: () => RULE,
      vLineWidth: () => 0,
      paddingLeft: () => 0,
      paddingRight: () => 8,
      paddingTop: () => 3,
    },
  }
}

function pdfMonths({ language, width }: Page, { year, marks }: Months): Content {
  const gap = 14
  const each = (width - 2 * gap) / 3
  const day = (date: string | null): TableCell => {
    const mark = date === null ? undefined : marks[date]
    return {
      fillColor: { strong: SHADE, light: TINT, none: undefined }[mark?.shade ?? 'none'],
      stack: [
        { text: date === null ? ' ' : String(Number(date.slice(8))), fontSize: 7.5, bold: mark?.shade === 'strong' },
        { text: show(language, mark?.text ?? ' '), fontSize: 5.5, color: MUTED },
      ],
    }
  }
  const months = monthGrids(language, year).map(({ name, weekdays, weeks }) => ({
    width: each,
    stack: [
      { text: name, bold: true, color: ACCENT, margin: [0, 0, 0, 2] },
      {
        alignment: 'center',
        lineHeight: 1,
        table: {
          widths: weekdays.map(() => each / 7 - 1.2),
          body: [
            weekdays.map((text) => ({ text, fontSize: 6.5, color: MUTED })),
            ...weeks.map((week) => week.map(day)),
          ],
        },
        layout: {
          hLineWidth: () => 1,
          vLineWidth: () => 1,
          hLineColor: () => 'white',
          vLineColor: () => 'white',
          paddingLeft: () => 0,
          paddingRight: () => 0,
          paddingTop: () => 1,
          paddingBottom: () => 1,
        },
      },
    ] satisfies Content[],
  }))
  return [0, 3, 6, 9].map((first) => ({
    columns: months.slice(first, first + 3),
    columnGap: gap,
    margin: [0, 2, 0, 4],
  }))
}

function pdfBlock(page: Page, block: Block): Content {
  const { language, width } = page
  switch (block.type) {
    case 'heading':
      return pdfHeading(page, block.text)
    case 'paragraph': {
      const tone = block.tone === 'small' ? { fontSize: 7.5, color: MUTED } : { bold: block.tone === 'strong' }
      return { text: show(language, block.text), margin: [0, 2, 0, 5], ...tone }
    }
    case 'list': {
      const items = block.items.map((item): Content => ({ text: show(language, item), margin: [0, 0, 0, 3] }))
      return block.numbered ? { ol: items, margin: [0, 2, 0, 5] } : { ul: items, margin: [0, 2, 0, 5] }
    }
    case 'facts':
      return pdfFacts(page, block.facts)
    case 'fields':
      return pdfFields(page, block.rows)
    case 'ticks':
      return pdfTicks(page, block.ticks, block.label, block.inline)
    case 'signatures':
      return pdfSignatures(page, block.signatures)
    case 'page':
      if (block.title === undefined) return { text: '', pageBreak: 'after' }
      return { stack: pdfTitle(page, block.title, block.subtitle), pageBreak: 'before' }
    case 'months':
      return pdfMonths(page, block)
    case 'chart': {
      if (block.points.length === 0) return []
      const title: Content = { text: show(language, block.title), bold: true, fontSize: 8.5, margin: [0, 6, 0, 0] }
      return { unbreakable: true, stack: [title, { svg: chartSvg(language, block, width), width }] }
    }
    case 'table': {
      if (block.rows.length > 0) return pdfTable(page, block, block.title)
      const none: Content = { text: show(language, block.empty ?? NO_ROWS), color: MUTED, margin: [0, 0, 0, 5] }
      return block.title === undefined ? none : { unbreakable: true, stack: [pdfHeading(page, block.title), none] }
    }
  }
}

/** A heading never ends a page, and a signature never stands alone on one. */
function isBound(block: Block | undefined, next: Block | undefined): boolean {
  if (!block || !next) return false
  if (next.type === 'signatures') return block.type === 'paragraph' || block.type === 'heading'
  const standsAlone =
    next.type === 'heading' || next.type === 'page' || (next.type === 'table' && next.title !== undefined)
  return block.type === 'heading' && !standsAlone
}

/** A margin that does not fit would start an empty page. */
function dropBottomMargin(content: Content | undefined): void {
  if (Array.isArray(content)) return dropBottomMargin(content.at(-1))
  if (typeof content !== 'object') return
  if ('margin' in content && Array.isArray(content.margin) && content.margin.length === 4) content.margin[3] = 0
  if ('stack' in content) dropBottomMargin(content.stack)
}

export function pdfBlocks(page: Page, blocks: Block[]): Content[] {
  function draw(block: Block, before: Block | undefined): Content {
    if (!before && block.type === 'page' && block.title !== undefined)
      return pdfTitle(page, block.title, block.subtitle)
    if (!before || !isBound(before, block)) return pdfBlock(page, block)
    if (before.type === 'heading' && block.type === 'table') return pdfBlock(page, { ...block, title: before.text })
    return { unbreakable: true, stack: [pdfBlock(page, before), pdfBlock(page, block)] }
  }
  // Of two pairs that share a block, the later one is kept together.
  const isDrawnWithNext = (index: number): boolean =>
    isBound(blocks[index], blocks[index + 1]) && !isDrawnWithNext(index + 1)
  return blocks.map((block, index) => {
    if (isDrawnWithNext(index)) return []
    const content = draw(block, blocks[index - 1])
    if ((blocks[index + 1]?.type ?? 'page') === 'page') dropBottomMargin(content)
    return content
  })
}
