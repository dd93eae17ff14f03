import { elements, walk } from './xml.ts'

/** What a cell's format adds to the meaning of its number. */
export interface NumberFormat {
  isDate?: boolean
  /** A code is padded with zeros to so many digits. */
  digits?: number
  /** A unit that the sheet shows beside the number, in a cell that does not hold it. */
  unit?: string
}

/** Those that change what a figure means; `zł/MWh` does not. */
const UNIT = /(?<![\p{L}/])(?:[kmgt]wh|[km]?toe|tys|mln|eur|usd|gbp|chf)(?!\p{L})|[€£%]/iu

/** Excel does not write out the formats that it has built in. */
function builtIn(id: number): NumberFormat {
  if (id === 9 || id === 10) return { unit: '%' }
  return { isDate: (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) }
}

function custom(code: string): NumberFormat {
  const bare = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '')
  if (/[dmyhs]/i.test(bare) && !/#|(?<![s.0])0|general|standard/i.test(bare)) return { isDate: true }
  if (/^0+$/.test(code)) return { digits: code.length }
  // A comma after the digits shows the number in thousands, so the unit is not the number's own.
  if (/[0#],(?![0#])/.test(bare)) return {}
  return { unit: UNIT.exec(code.replace(/[_*].|["\\]/g, '').replace(/\/\s+/g, '/'))?.[0] }
}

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
    const code = codes.get(id)?.slice(0, 255)
    return code === undefined ? builtIn(id) : custom(code)
  })
}
