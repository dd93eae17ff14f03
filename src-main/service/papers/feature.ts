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
import { serveMethod, serveView, type Handler } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { jobsOf } from './jobs.ts'
import { firstPart, nextPart } from './parcels.ts'

export const handlers: Handler[] = [
  serveView(catalogueView, (_, { venue }) =>
    PAPERS.filter(({ group }) => group !== 'rehearsal' || venue.state.profile.mode === 'rehearsal').map(infoOf),
  ),

  serveMethod(choicesMethod, (request, { venue: { state } }) => {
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

  serveMethod(makePaperMethod, async ({ job, inParts, ...wanted }, { venue, presence }) => {
    const file = await jobsOf(venue).run(job, (source, onProgress) => makePaper(source, wanted, onProgress))
    return inParts ? firstPart(presence, job, file) : outgoingFile(file)
  }),

  serveMethod(nextPartMethod, ({ job }, { presence }) => nextPart(presence, job)),

  serveMethod(progressMethod, ({ job }, { venue }) => jobsOf(venue).shareOf(job)),

  serveMethod(cancelMethod, ({ job }, { venue }) => {
    jobsOf(venue).cancel(job)
    return null
  }),
]
