import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { FORMAT_VERSION } from '#main/store/database.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { verifyVenue } from '#main/store/verify.ts'
import { tempFolder } from '#test/support/temp.ts'
import { DAY } from '#shared/time.ts'
import { contentsOf } from './contents.ts'

const versions = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1)

// If verify fails here, a command now gives other events, or the state has another shape: see docs/architecture.md.
test.for(versions)('a venue saved in format %i opens whole, goes on, and verifies', (version) => {
  const saved = join(import.meta.dirname, 'formats', String(version))
  const path = join(tempFolder(), 'old.parkiet')
  writeFileSync(path, brotliDecompressSync(readFileSync(`${saved}.parkiet.br`)))

  const venue = StoredVenue.open(path)
  expect(contentsOf(venue)).toMatchObject(JSON.parse(readFileSync(`${saved}.json`, 'utf8')))
  expect(verifyVenue(path).fault).toBeNull()
  expect(venue.execute({ command: { cmd: 'clearing.confirm' }, at: venue.state.now + DAY }).refusal).toBeNull()
  venue.commit()
  venue.close()
  expect(verifyVenue(path).fault).toBeNull()
})
