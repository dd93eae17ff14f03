import { encode } from 'uqr'
import { parseCode, writeCode, type FormCode } from './code.ts'

/** A module's side in points: just over 1 mm, which is four lines of a fax in standard mode. */
const MODULE = 3
/** What fits in 69 modules with a quarter of them spare for errors. */
const MOST_BYTES = 241

/** Null for a form too long for a code; it is then typed. A statement's long reason is left to the paper alone. */
export function fittingCode(code: FormCode): string | null {
  const shorter = code.paper === 'cancellation-statement' ? [{ ...code, reason: undefined }] : []
  const texts = [code, ...shorter].map(writeCode)
  return texts.find((text) => new TextEncoder().encode(text).length <= MOST_BYTES && parseCode(text)) ?? null
}

/** The QR code as an outline, with its side in points. It needs 4 mm of white around it. */
export function codeSymbol(text: string): { side: number; modules: number; path: string } {
  const { size, data } = encode(text, { ecc: 'Q', boostEcc: true, border: 0 })
  // One path, since separate squares print with hairlines between them.
  const runs = data.flatMap((row, y) =>
    Array.from(
      row.map(Number).join('').matchAll(/1+/g),
      ({ index, 0: run }) => `M${index} ${y}h${run.length}v1H${index}z`,
    ),
  )
  return { side: size * MODULE, modules: size, path: runs.join('') }
}
