import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { paperNamed } from '#main/papers/catalogue.ts'
import { compose, missingPick, paramsOf } from '#main/papers/compose.ts'
import { sheetTables, show } from '#main/papers/render/text.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import { tempFolder } from '#test/support/temp.ts'
import RELEASED from './released-columns.json' with { type: 'json' }

// The headings of each export's tables, in English and Polish, as the first release wrote them for its sample venue.
test('an export keeps its released tables and columns, in their order, and only adds after them', async () => {
  const path = join(tempFolder(), 'released.parkiet')
  writeFileSync(path, brotliDecompressSync(readFileSync('test/store/formats/1.parkiet.br')))
  const venue = StoredVenue.open(path)
  onTestFinished(() => venue.close())
  const [member] = venue.state.members.keys()
  for (const [name, tables] of Object.entries(RELEASED)) {
    const paper = paperNamed(name)
    const request = {
      paper: name,
      ...(paper.period && { date: '2017-06-27' }),
      ...(missingPick(paper, {}) === 'member' && { member }),
    }
    const made = sheetTables(await compose(venue, paper, paramsOf(venue.state, paper, request)))
    const beginnings = tables.map(([english], index) =>
      (['en', 'pl'] as const).map((language) =>
        made[index]?.columns
          .slice(0, english!.split('|').length)
          .map((heading) => show(language, heading))
          .join('|'),
      ),
    )
    expect(beginnings, name).toEqual(tables)
  }
})
