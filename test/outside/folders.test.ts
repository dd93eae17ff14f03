import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { prepareFolder, writeInFolder } from '#main/outside/folders.ts'
import { tempFolder } from '#test/support/temp.ts'

test('a folder is made if it is absent, and one that will not do is refused by name', async () => {
  const folder = join(tempFolder(), 'share', 'kopie zapasowe')
  await prepareFolder(folder)
  expect(readdirSync(folder)).toEqual([])

  writeFileSync(join(folder, 'file'), '')
  await expect(prepareFolder('copies')).rejects.toThrow('whole path')
  await expect(prepareFolder(join(folder, 'file'))).rejects.toThrow('cannot be made or written to')
})

test('files are written whole, in folders made for them', async () => {
  const folder = tempFolder()
  const path = join(folder, 'public', 'index.html')
  await writeInFolder(folder, [{ path, bytes: Buffer.from('wyniki') }])
  expect(readFileSync(path, 'utf8')).toBe('wyniki')
  await expect(writeInFolder(folder, [{ path: join(path, 'a', 'b'), bytes: Buffer.alloc(0) }])).rejects.toThrow(
    'a file stands where its folder should be',
  )
})
