import type { Language } from '#shared/text/message.ts'
import type { Block, Cell, Months, PaperDocument, Table } from '../document.ts'
import { chartSvg } from './chart.ts'
import { monthGrids } from './months.ts'
import { pageTable } from './page-table.ts'
import { ACCENT, INK, MUTED, RULE, SHADE, TINT, WARNING } from './palette.ts'
import { escapeMarkup, NO_ROWS, pageBlocks, preparedLine, REHEARSAL, show } from './text.ts'

const STYLE = `
body{margin:0;background:#fff;color:${INK};font:15px/1.45 system-ui,sans-serif;overflow-wrap:break-word}
main{max-width:1080px;margin:auto;padding:24px;white-space:pre-line}
h1{margin:4px 0;color:${ACCENT};font-size:28px}h2{margin:28px 0 8px;color:${ACCENT};font-size:18px}
header{margin-bottom:16px;border-bottom:2px solid ${ACCENT}}header p{margin:0 0 8px}
header p,footer,dt,.small,.struck{color:${MUTED}}footer,.small{font-size:12.5px}footer{margin-top:32px}
.rehearsal{padding:8px;background:${WARNING};color:#fff;font-weight:700;letter-spacing:.2em;text-align:center}
.scroll{overflow-x:auto}table{width:100%;border-collapse:collapse;font-size:14px;font-variant-numeric:tabular-nums}
th,td{padding:6px 8px;border-bottom:1px solid ${RULE};text-align:left;vertical-align:top}
thead th{vertical-align:bottom}th,.light{background:${TINT}}tfoot,.strong,figcaption{font-weight:700}.struck{text-decoration:line-through}
.figure{text-align:right}td{white-space:nowrap}
figure{display:inline-block;width:min(100%,500px);margin:20px 16px 0 0}
dl{display:grid;grid-template-columns:14em minmax(0,1fr);gap:4px 16px}dd{margin:0}
.row{display:flex;gap:8px;margin:8px 0}.row>div{flex:1;min-width:0;min-height:44px;padding:4px 8px;border:1px solid}
.months{display:grid;grid-template-columns:repeat(auto-fill,minmax(240px,1fr));gap:20px;align-items:start}
caption{color:${ACCENT};font-weight:700;text-align:left}header h2{margin:40px 0 0;font-size:23px}
.months td,.months th{padding:2px;border:1px solid #fff;text-align:center}td.strong{background:${SHADE}}`

type Say = (cell: Cell) => string

const each = <Item>(items: readonly Item[], draw: (item: Item, index: number) => string): string =>
  items.map(draw).join('')

function htmlTable(language: Language, say: Say, table: Table): string {
  const title = table.title === undefined ? '' : `<h2>${say(table.title)}</h2>`
  if (table.rows.length === 0) return `${title}<p>${say(table.empty ?? NO_ROWS)}</p>`
  const { kinds, header, rows, total, shares = [] } = pageTable(language, table)
  const struck = new Set(table.struck)
  const cells = (row: string[], tag = 'td'): string =>
    each(row, (cell, index) => `<${tag} class="${kinds[index]}">${say(cell)}</${tag}>`)
  const body = each(rows, (row, index) => `<tr${struck.has(index) ? ' class="struck"' : ''}>${cells(row)}</tr>`)
  const widths = each(shares, (share) => `<col width="${share}%">`)
  const foot = total ? `<tfoot><tr>${cells(total)}</tr></tfoot>` : ''
  return `${title}<div class="scroll" tabindex="0"><table>${widths}<thead><tr>${cells(header, 'th')}</tr></thead><tbody>${body}</tbody>${foot}</table></div>`
}

function htmlMonths(language: Language, say: Say, { year, marks }: Months): string {
  const day = (date: string | null): string => {
    if (date === null) return '<td></td>'
    const { shade = 'none', text = '\u00a0' } = marks[date] ?? {}
    return `<td class="${shade}">${Number(date.slice(8))}<div class="small">${say(text)}</div></td>`
  }
  const months = each(monthGrids(language, year), ({ name, weekdays, weeks }) => {
    const head = each(weekdays, (weekday) => `<th>${weekday}</th>`)
    return `<table><caption>${name}</caption><tr>${head}</tr>${each(weeks, (week) => `<tr>${each(week, day)}</tr>`)}</table>`
  })
  return `<div class="months">${months}</div>`
}

function htmlBlock(language: Language, say: Say, block: Block): string {
  const boxes = (row: { label: Cell; value?: Cell }[]): string =>
    `<div class="row">${each(row, (box) => `<div><div class="small">${say(box.label)}</div>${say(box.value ?? '')}</div>`)}</div>`
  switch (block.type) {
    case 'heading':
      return `<h2>${say(block.text)}</h2>`
    case 'paragraph':
      return `<p class="${block.tone ?? ''}">${say(block.text)}</p>`
    case 'list': {
      const tag = block.numbered ? 'ol' : 'ul'
      return `<${tag}>${each(block.items, (item) => `<li>${say(item)}</li>`)}</${tag}>`
    }
    case 'facts':
      return `<dl>${each(block.facts, ([label, value]) => `<dt>${say(label)}</dt><dd>${say(value)}</dd>`)}</dl>`
    case 'fields':
      return each(block.rows, boxes)
    case 'ticks':
      return `<p>${say(block.label ?? '')}</p>${each(block.ticks, (tick) => `<p>${tick.ticked ? '☒' : '☐'} ${say(tick.label)}</p>`)}`
    case 'code':
      return ''
    case 'signatures':
      return boxes(block.signatures.map(({ label, name }) => ({ label, value: name })))
    case 'page':
      if (block.title === undefined) return ''
      return `<header><h2>${say(block.title)}</h2><p>${say(block.subtitle ?? '')}</p></header>`
    case 'months':
      return htmlMonths(language, say, block)
    case 'chart':
      return `<figure><figcaption>${say(block.title)}</figcaption>${chartSvg(language, block, 320)}</figure>`
    case 'table':
      return htmlTable(language, say, block)
  }
}

/** One file that needs no server, runs no script and fetches nothing. */
export function renderHtml(document: PaperDocument, language: Language): Uint8Array {
  const say: Say = (cell) => escapeMarkup(show(language, cell))
  return Buffer.from(`<!doctype html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${say(document.title)}</title><style>${STYLE}</style></head>
<body>${document.origin?.rehearsal ? `<aside class="rehearsal">${say(REHEARSAL)}</aside>` : ''}
<main><header><p>${say(document.origin?.venue ?? '')}</p><h1>${say(document.title)}</h1><p>${say(document.subtitle ?? '')}</p></header>${each(pageBlocks(document), (block) => htmlBlock(language, say, block))}<footer>${preparedLine(language, document)}</footer></main>
</body></html>
`)
}
