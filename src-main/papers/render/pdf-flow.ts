import type { Content } from 'pdfmake/interfaces.js'
import type { Block } from '../document.ts'
import { pdfBlock, pdfCharts } from './pdf-blocks.ts'
import { pdfCode } from './pdf-forms.ts'
import { holdsTallText } from './pdf-long-text.ts'
import { FOR_FAX } from './pdf-look.ts'
import type { Page } from './pdf-page.ts'
import { pdfTable } from './pdf-table.ts'

const isNote = (block: Block): boolean => block.type === 'paragraph' && block.tone === 'small'

/** A heading never ends a page, a note or a signature never begins one, and charts stand in pairs. */
function staysWith(group: Block[], next: Block): boolean {
  const last = group.at(-1)
  if (!last || last.type === 'page' || next.type === 'page') return false
  if (last.type === 'chart' || next.type === 'chart') return last.type === next.type && group.length === 1
  if (isNote(next) || next.type === 'signatures') return true
  return last.type === 'heading' && next.type !== 'heading' && !(next.type === 'table' && next.title !== undefined)
}

function groupsOf(blocks: Block[]): Block[][] {
  const groups: Block[][] = []
  for (const block of blocks) {
    const open = groups.at(-1)
    if (open && staysWith(open, block)) open.push(block)
    else groups.push([block])
  }
  return groups
}

function drawGroup(page: Page, group: Block[]): Content {
  const draw = (blocks: Block[]): Content[] => blocks.map((block) => pdfBlock(page, block))
  const [first, second] = group
  if (first?.type === 'heading' && second?.type === 'table') {
    return drawGroup(page, [{ ...second, title: first.text }, ...group.slice(2)])
  }
  if (first?.type === 'table' && first.rows.length > 0) return pdfTable(page, first, draw(group.slice(1)))
  if (first?.type === 'code' && second) {
    // Only the signatures and the form's own note fit beside it.
    const beside = (rest: Page): Content[] => group.slice(1, 3).map((block) => pdfBlock(rest, block))
    return [pdfCode(page, first.text, beside), ...draw(group.slice(3))]
  }
  if (first?.type === 'chart')
    return pdfCharts(
      page,
      group.filter((block) => block.type === 'chart'),
    )
  const isKeptWhole = group.length > 1 && !group.some((block) => holdsTallText(page.language, block))
  return isKeptWhole ? { unbreakable: true, stack: draw(group) } : draw(group)
}

/** A margin that does not fit would start an empty page. */
function dropBottomMargin(content: Content | undefined): void {
  if (Array.isArray(content)) return dropBottomMargin(content.at(-1))
  if (typeof content !== 'object') return
  if ('margin' in content && Array.isArray(content.margin) && content.margin.length === 4) content.margin[3] = 0
  if ('stack' in content) dropBottomMargin(content.stack)
}

/** The blocks, bound so that pages break only where a reader would expect. */
export function pdfFlow(page: Page, blocks: Block[]): Content[] {
  const groups = groupsOf(blocks)
  let part = page
  return groups.map((group, index) => {
    const [first] = group
    if (first?.type === 'page' && first.title !== undefined) part = first.forFax ? { ...page, look: FOR_FAX } : page
    const content = drawGroup(part, group)
    if ((groups[index + 1]?.[0]?.type ?? 'page') === 'page') dropBottomMargin(content)
    return part === page ? content : { stack: [content], ...part.look.text }
  })
}
