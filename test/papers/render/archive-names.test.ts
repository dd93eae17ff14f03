import { expect, test } from 'vitest'
import { writeZip } from '#main/papers/render/zip.ts'

test('an archive says that it is from Unix and its names are UTF-8, since unzip otherwise recodes Polish letters', () => {
  const zip = Buffer.from(writeZip([['ŻUBR/żółć.txt', [Buffer.from('a')]]]))
  const entry = zip.indexOf('PK\x01\x02', 0, 'latin1')
  expect({
    system: zip[entry + 5],
    isUtf8: (zip.readUInt16LE(entry + 8) & 0x800) !== 0,
    mode: (zip.readUInt32LE(entry + 38) >>> 16).toString(8),
  }).toEqual({ system: 3, isUtf8: true, mode: '100644' })
})
