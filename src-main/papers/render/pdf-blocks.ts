import type { Column, Content, TableCell } from 'pdfmake/interfaces.js'
import type { Block, Cell, Chart, Months, Text } from '../document.ts'
import { chartSvg } from './chart.ts'
import { monthGrids } from './months.ts'
import { ACCENT, MUTED, RULE, SHADE, TINT } from './palette.ts'
import { pdfCode, pdfFields, pdfSignatures, pdfTicks } from './pdf-forms.ts'
import { isTall } from './pdf-long-text.ts'
import { typeset, type Page } from './pdf-page.ts'
import { pdfTable } from './pdf-table.ts'
import { NO_ROWS } from './text.ts'

const FACT_LABEL = 150

export function pdfTitle(page: Page, title: Text, subtitle: Text | undefined): Content[] {
  const { look } = page
  const rule = { lineWidth: Math.max(1.2, look.line.width), lineColor: look.title.color }
  return [
    { text: typeset(page, title), ...look.title, bold: true, lineHeight: 1 },
    subtitle === undefined ? [] : { text: typeset(page, subtitle), ...look.subtitle, margin: [0, 3, 0, 0] },
    {
      canvas: [{ type: 'line', x1: 0, y1: 0, x2: page.width, y2: 0, ...rule }],
      margin: [0, 7, 0, 10],
    },
  ]
}

const pdfHeading = (page: Page, text: Text): Content => ({
  text: typeset(page, text),
  ...page.look.heading,
  margin: [0, page.look.aboveHeading, 0, 4],
})

/** A SHA-256 is set smaller, so that it stands on one line and can be copied or compared. */
const factValue = (text: string): Content =>
  /^[\da-f]{64}$/.test(text) ? { text, fontSize: 8.5, margin: [0, 1, 0, 0] } : text

function pdfFacts(page: Page, facts: [Text, Cell][]): Content {
  if (facts.length === 0) return []
  const body = facts.map(([label, value]) => [
    { text: typeset(page, label), color: page.look.small.color },
    factValue(typeset(page, value)),
  ])
  const dontBreakRows = !facts.some(([, value]) => isTall(typeset(page, value)))
  return {
    margin: [0, 0, 0, 8],
    table: { widths: [FACT_LABEL, page.width - FACT_LABEL - 16], dontBreakRows, body },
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

function pdfMonths(page: Page, { year, marks }: Months): Content {
  const { language, width } = page
  const gap = 14
  const each = (width - 2 * gap) / 3
  const day = (date: string | null): TableCell => {
    const mark = date === null ? undefined : marks[date]
    return {
      fillColor: { strong: SHADE, light: TINT, none: undefined }[mark?.shade ?? 'none'],
      stack: [
        { text: date === null ? ' ' : String(Number(date.slice(8))), fontSize: 7.5, bold: mark?.shade === 'strong' },
        { text: typeset(page, mark?.text ?? ' '), fontSize: 5.5, color: MUTED },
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
    margin: [0, 4, 0, 9],
  }))
}

/** One or two, side by side. */
export function pdfCharts(page: Page, charts: Chart[]): Content {
  const gap = 16
  const width = (page.width - gap) / 2
  const columns = charts.map((chart): Column => ({
    width,
    stack: [
      { text: typeset(page, chart.title), bold: true, fontSize: 8 },
      { svg: chartSvg(page.language, chart, width), width },
    ],
  }))
  return { unbreakable: true, stack: [{ columns, columnGap: gap }], margin: [0, 10, 0, 0] }
}

export function pdfBlock(page: Page, block: Block): Content {
  switch (block.type) {
    case 'heading':
      return pdfHeading(page, block.text)
    case 'paragraph': {
      const tone = block.tone === 'small' ? page.look.small : block.tone === 'strong' && { bold: true }
      return { text: typeset(page, block.text), margin: [0, 2, 0, 5], ...tone }
    }
    case 'list': {
      const items = block.items.map((item): Content => ({ text: typeset(page, item), margin: [0, 0, 0, 3] }))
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
    case 'code':
      return pdfCode(page, block.text, () => [])
    case 'page':
      if (block.title === undefined) return { text: '', pageBreak: 'after' }
      return { stack: pdfTitle(page, block.title, block.subtitle), pageBreak: 'before' }
    case 'months':
      return pdfMonths(page, block)
    case 'chart':
      return pdfCharts(page, [block])
    case 'table': {
      if (block.rows.length > 0) return pdfTable(page, block, [])
      const none: Content = { text: typeset(page, block.empty ?? NO_ROWS), color: MUTED, margin: [0, 0, 0, 5] }
      return block.title === undefined ? none : { unbreakable: true, stack: [pdfHeading(page, block.title), none] }
    }
  }
}
