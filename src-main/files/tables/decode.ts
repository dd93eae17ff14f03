import { isAscii, isUtf8 } from 'node:buffer'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1250' | 'ISO-8859-2'

const UTF_32 = m(
  'The file is in UTF-32. Save it in UTF-8, UTF-16 or Windows-1250.',
  'Plik ma kodowanie UTF-32. Zapisz go w UTF-8, UTF-16 albo Windows-1250.',
)
const MIXED = m(
  'Row {row}: the file is in {encoding}, but this row is in another encoding or cut short. Save the whole file again.',
  'Wiersz {row}: plik ma kodowanie {encoding}, ale ten wiersz ma inne albo jest ucięty. Zapisz cały plik ponownie.',
)

const POLISH_IN_UTF_8 = /\xc3[\x93\xb3]|\xc4[\x84-\x87\x98\x99]|\xc5[\x81-\x84\x9a\x9b\xb9-\xbc]/
/** `SPÓŁKA` in Windows-1250 happens to be valid UTF-8, for a letter that nobody means. */
const NOT_ONLY_POLISH_CAPITALS = /[^\0-\x7f\xc6\xca\xd3\x8c\x8f\xa3\xa5\xaf]/ // oxlint-disable-line no-control-regex
/** The two code pages differ in Ą, Ś and Ź. */
const ONLY_IN_WINDOWS = /[\x80-\x9f\xa5\xb9]/
const ONLY_IN_ISO = /[\xa1\xa6\xac\xb1\xb6\xbc]/

/** Without a BOM, UTF-16 shows in the zero that every Latin letter has on one side. */
function utf16Of(bytes: Buffer): Encoding | null {
  const start = bytes.subarray(0, 512)
  const zerosAt = (side: number): number => start.filter((byte, index) => byte === 0 && index % 2 === side).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.abs(odd - even) < start.length / 4) return null
  return odd > even ? 'UTF-16LE' : 'UTF-16BE'
}

function encodingOf(bytes: Buffer): Encoding {
  const mark = bytes.toString('hex', 0, 4)
  if (mark === 'fffe0000' || mark === '0000feff') throw new Problem(UTF_32)
  if (mark.startsWith('efbbbf')) return 'UTF-8'
  if (mark.startsWith('fffe')) return 'UTF-16LE'
  if (mark.startsWith('feff')) return 'UTF-16BE'
  const wide = utf16Of(bytes)
  if (wide) return wide
  if (isAscii(bytes)) return 'UTF-8'
  const raw = bytes.toString('latin1')
  if (isUtf8(bytes)) return NOT_ONLY_POLISH_CAPITALS.test(raw) ? 'UTF-8' : 'Windows-1250'
  if (POLISH_IN_UTF_8.test(raw)) return 'UTF-8'
  return ONLY_IN_ISO.test(raw) && !ONLY_IN_WINDOWS.test(raw) ? 'ISO-8859-2' : 'Windows-1250'
}

/** A text file's text, with every line ending in `\n` or `\r\n`. */
export function decode(bytes: Buffer): { text: string; encoding: Encoding } {
  const encoding = encodingOf(bytes)
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\r\n|\r(?!\n)/g, '\n')
  const broken = encoding === 'UTF-8' ? !isUtf8(bytes) : encoding.startsWith('UTF-16') && bytes.length % 2 === 1
  if (broken && text.includes('\ufffd')) {
    throw new Problem(MIXED, { encoding, row: text.slice(0, text.indexOf('\ufffd')).split('\n').length })
  }
  return { text, encoding }
}
