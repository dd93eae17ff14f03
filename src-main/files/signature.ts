import { m, type Message } from '#shared/text/message.ts'

/** What a file is, going by its first bytes: names and extensions often lie. */
export type FileType = 'pdf' | 'tiff' | 'png' | 'jpeg' | 'zip' | 'office' | 'picture' | 'archive' | 'database'

const SIGNATURES: readonly (readonly [FileType, RegExp])[] = [
  ['zip', /^504b(?:0304|0506)/],
  ['office', /^d0cf11e0a1b11ae1/],
  ['png', /^89504e470d0a1a0a/],
  ['jpeg', /^ffd8ff/],
  ['tiff', /^(?:49492a00|4d4d002a)/],
  // GIF, BMP, WebP, HEIC and BigTIFF.
  ['picture', /^(?:474946383[79]61|424d.{8}0{8}|52494646.{8}57454250|000000..66747970|49492b00|4d4d002b)/],
  // gzip, 7z and RAR.
  ['archive', /^(?:1f8b08|377abcaf271c|526172211a07)/],
  ['database', /^53514c69746520666f726d6174/],
]

export const SIGNATURE_NAMES: Record<FileType, Message> = {
  pdf: m('a PDF document', 'dokument PDF'),
  tiff: m('a TIFF picture', 'obraz TIFF'),
  png: m('a PNG picture', 'obraz PNG'),
  jpeg: m('a JPEG picture', 'obraz JPEG'),
  zip: m('a ZIP archive or an Office document', 'archiwum ZIP albo dokument pakietu Office'),
  office: m('an Office document', 'dokument pakietu Office'),
  picture: m('a GIF, BMP, WebP, HEIC or BigTIFF picture', 'obraz GIF, BMP, WebP, HEIC albo BigTIFF'),
  archive: m('a compressed archive', 'skompresowane archiwum'),
  database: m('a database', 'baza danych'),
}

export function signatureOf(bytes: Buffer): FileType | null {
  const start = bytes.toString('hex', 0, 16)
  const known = SIGNATURES.find(([, pattern]) => pattern.test(start))
  if (known) return known[0]
  // Fax servers put a few bytes of their own before it, which PDF readers allow.
  return /%PDF-\d\.\d/.test(bytes.toString('latin1', 0, 1024)) ? 'pdf' : null
}
