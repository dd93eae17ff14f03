import { elements, walk } from './xml.ts'

/** What one section of a cell's format adds to the meaning of its number. */
export interface Section {
  applies?: (value: number) => boolean
  /** The decimal places that it shows. */
  places?: number
  /** Words or a sign that the sheet shows beside the number, other than złoty. */
  unit?: string
  /** It shows the number in thousands (1) or millions (2). */
  scale?: number
  /** Writes a whole number as a code: `RSP-0042`, `22 555 01 01`. */
  mask?: (digits: string) => string
}

export interface NumberFormat {
  isDate?: boolean
  sections: Section[]
  /** What it shows before and after a text. */
  aroundText?: [before: string, after: string]
}

const TOKEN = /"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard|./gis
const DIGIT = /^(?:[0#?]|general|standard)$/i
const CONDITION = /^\[([<>=]{1,2})(-?[\d.]+)\]$/
const ZLOTY = /(?:z[łl]|pln)\.?(?: ?\/ ?(?:mwh|toe))?(?!\p{L})/giu

/** Excel need not write these out. Those with `$` show the currency of whichever computer opens them. */
const BUILT_IN = new Map(
  Object.entries({
    '0': [1],
    '0.00': [2],
    '#,##0': [3, 37, 38, 41],
    '#,##0.00': [4, 39, 40, 43],
    '$#,##0.00': [5, 6, 7, 8, 42, 44],
    '0.00%': [9, 10],
  }).flatMap(([code, ids]) => ids.map((id) => [id, code] as const)),
)
const isBuiltInDate = (id: number): boolean =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47)

/** What a token prints, apart from the value. */
function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1)
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? ''
  if (token.startsWith('\\')) return token.slice(1)
  return /^[_*.,@]/.test(token) || DIGIT.test(token) ? '' : token
}

function conditionIn(tokens: readonly string[]): Section['applies'] {
  const [, sign, bound] = tokens.map((token) => CONDITION.exec(token)).find(Boolean) ?? []
  if (!sign) return undefined
  return (value) => sign.includes(value < Number(bound) ? '<' : value > Number(bound) ? '>' : '=')
}

/** Digits fill their places from the right, and the first place takes all that are left. */
function maskOf(tokens: readonly string[]): Section['mask'] {
  const first = tokens.findIndex((token) => DIGIT.test(token))
  return (digits) => {
    let [left, written] = [digits, '']
    for (let at = tokens.length - 1; at >= 0; at--) {
      const token = tokens[at] ?? ''
      if (DIGIT.test(token)) {
        written = ((at === first ? left : left.slice(-1)) || (token === '0' ? '0' : '')) + written
        left = left.slice(0, -1)
      } else written = literalOf(token) + written
    }
    return written.trim()
  }
}

function sectionOf(tokens: readonly string[]): Section {
  const applies = conditionIn(tokens)
  const shape = tokens.filter((token) => !/^["[\\_*]/.test(token)).join('')
  if (!tokens.some((token) => DIGIT.test(token)) || /[0#.]e[+-]|\?\/[?\d]/i.test(shape)) return { applies }
  const words = tokens.map(literalOf).join('').replace(ZLOTY, '').trim()
  const unit = /[\p{L}\p{Sc}%]/u.test(words) ? words : undefined
  const scale = /[0#](,+)(?![0#,])/.exec(shape)?.[1]?.length
  if (scale) return { applies, unit, scale }
  return {
    applies,
    unit,
    places: /general|standard/i.test(shape) ? undefined : (/\.([0#?]*)/.exec(shape)?.[1]?.length ?? 0),
    mask: /[.,%]/.test(shape) ? undefined : maskOf(tokens),
  }
}

function formatOf(code: string): NumberFormat {
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')
  if (/[dmyhs]/i.test(bare) && !/[#@]|(?<![s.0])0|general|standard/i.test(bare.replace(/;@$/, '')))
    return { isDate: true, sections: [] }
  const parts: string[][] = [[]]
  for (const [token] of code.matchAll(TOKEN)) {
    if (token === ';') parts.push([])
    else parts.at(-1)?.push(token)
  }
  const sections = parts.filter((tokens) => !tokens.includes('@')).map(sectionOf)
  const text = parts.find((tokens) => tokens.includes('@')) ?? []
  const [before, after] = [text.slice(0, text.indexOf('@')), text.slice(text.indexOf('@'))]
  const around: [string, string] = [before.map(literalOf).join(''), after.map(literalOf).join('')]
  return { sections, aroundText: around.join('').trim() ? around : undefined }
}

/** Without conditions the first section serves for all numbers: the others only mark the sign, or zero. */
export const sectionFor = ({ sections }: NumberFormat, value: number): Section =>
  sections.find(({ applies }) => applies?.(value) ?? true) ?? {}

/** Each cell style's number format. */
export function formatsOf(styles: Buffer): NumberFormat[] {
  const codes = new Map(elements(styles, 'numFmt').map(({ numFmtId, formatCode }) => [Number(numFmtId), formatCode]))
  let inCellStyles = false
  const ids = walk<number>(styles, {
    open(name, attributes) {
      if (name === 'cellXfs') inCellStyles = true
      return inCellStyles && name === 'xf' ? Number(attributes().numFmtId ?? 0) : undefined
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false
    },
  })
  return [...ids].map((id) => {
    const code = codes.get(id)?.slice(0, 255) ?? BUILT_IN.get(id)
    return code === undefined ? { isDate: isBuiltInDate(id), sections: [] } : formatOf(code)
  })
}
