import { join } from 'node:path'
import { paperNamed } from '#main/papers/catalogue.ts'
import { compose, paramsOf } from '#main/papers/compose.ts'
import type { Rendering } from '#main/papers/render/job.ts'
import { render } from '#main/papers/render/render.ts'
import { StoredVenue } from '#main/store/stored-venue.ts'
import type { PaperRequest } from '#shared/api/papers.ts'
import type { Language } from '#shared/text/message.ts'
import { readInstant } from '#shared/time.ts'
import { onFileFinished } from '#test/support/file-end.ts'
import { readPdf } from '#test/support/pdf.ts'
import { makeFolder, removeFolder } from '#test/support/temp.ts'
import type { Line } from './scenarios.ts'

/** A refusal throws, unless the line has `expect: 'refused'`. */
export function play(venue: StoredVenue, lines: Line[]): StoredVenue {
  for (const { at, ...command } of lines) {
    const { refusal } = venue.execute({ command, at: at ? readInstant(at, venue.state.today)! : venue.state.now })
    if (Boolean(refusal) !== (command.expect === 'refused')) throw new Error(JSON.stringify({ command, refusal }))
  }
  venue.commit()
  return venue
}

/** A venue in a real file, which lasts until the test file ends. */
export function venueOf(lines: Line[]): StoredVenue {
  const folder = makeFolder()
  const venue = StoredVenue.open(join(folder, 'venue.parkiet'))
  onFileFinished(() => {
    venue.close()
    removeFolder(folder)
  })
  return play(venue, lines)
}

/** Makes a paper on the test's own thread, which is quicker than starting a worker. */
export async function paperBytes(
  venue: StoredVenue,
  request: PaperRequest,
  format: Rendering['format'],
  language: Language = 'en',
): Promise<Buffer> {
  const paper = paperNamed(request.paper)
  const document = await compose(venue, paper, paramsOf(venue.state, paper, request))
  return Buffer.from(await render({ document, format, language }))
}

export const paperPdf = async (venue: StoredVenue, request: PaperRequest, language: Language = 'en') =>
  readPdf(await paperBytes(venue, request, 'pdf', language))
