import { infoOf, paperNamed, PAPERS } from '#main/papers/catalogue.ts'
import { paramsOf } from '#main/papers/compose.ts'
import { makePaper } from '#main/papers/make.ts'
import { together } from '#main/papers/parts.ts'
import {
  cancelMethod,
  catalogueView,
  choicesMethod,
  makePaperMethod,
  nextPartMethod,
  PAPER_PICKS,
  progressMethod,
  type PaperChoices,
} from '#shared/api/papers.ts'
import { STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { PaperJobs } from './jobs.ts'
import { Downloads } from './downloads.ts'

const handlers = [
  serveView(catalogueView, STAFF, (_, { venue }) =>
    PAPERS.filter(({ group }) => group !== 'rehearsal' || venue.state.profile.mode === 'rehearsal').map(infoOf),
  ),

  serveMethod(choicesMethod, STAFF, (request, { venue: { state } }) => {
    const paper = paperNamed(request.paper)
    const params = paramsOf(state, paper, request)
    const choices: PaperChoices = {}
    for (const pick of PAPER_PICKS) {
      choices[pick] = paper.picks?.[pick]
        ?.choices(state, params)
        .map(({ value, label }) => ({ value, label: together([label]) }))
    }
    return choices
  }),

  serveMethod(makePaperMethod, STAFF, async ({ job, inParts, ...wanted }, { venue, connection }) => {
    const file = await venue.parts
      .get(PaperJobs)
      .run(job, (source, onProgress) => makePaper(source, wanted, onProgress))
    return inParts ? venue.parts.get(Downloads).firstPart(connection, job, file) : outgoingFile(file)
  }),

  serveMethod(nextPartMethod, STAFF, ({ job }, { venue, connection }) =>
    venue.parts.get(Downloads).nextPart(connection, job),
  ),

  serveMethod(progressMethod, STAFF, ({ job }, { venue }) => venue.parts.get(PaperJobs).shareOf(job)),

  serveMethod(cancelMethod, STAFF, ({ job }, { venue }) => {
    venue.parts.get(PaperJobs).cancel(job)
  }),
]

export const papersFeature: Feature = { handlers, parts: [PaperJobs, Downloads] }
