import type { Language } from '#shared/text/message.ts'
import type { Block, Cell } from '../document.ts'
import { show } from './text.ts'

// pdfmake's time grows with the square of a word's length or worse, and it cuts off whatever is taller than a page but
// may not be parted. Users' texts can be both.

const LONG_WORD = /[^ \n]{100,}/gu
const PIECE = /.{8}(?=.)/gu
const ZERO_WIDTH_SPACE = '\u200b'

/** In characters: what may fill half a page in a narrow column, a line break counting as a line of them. */
const TALL = 500
const LINE = 25

export const breakable = (text: string): string =>
  text.replaceAll(LONG_WORD, (word) => word.replaceAll(PIECE, `$&${ZERO_WIDTH_SPACE}`))

export const isTall = (text: string): boolean => text.length + LINE * (text.split('\n').length - 1) > TALL

function cellsOf(block: Block): Cell[] {
  if (block.type === 'paragraph') return [block.text]
  if (block.type === 'list') return block.items
  if (block.type === 'facts') return block.facts.flat()
  return block.type === 'fields' ? block.rows.flat().map(({ value }) => value ?? null) : []
}

/** Whether a block other than a table must be free to run over pages. */
export const holdsTallText = (language: Language, block: Block): boolean =>
  cellsOf(block).some((cell) => isTall(show(language, cell)))
