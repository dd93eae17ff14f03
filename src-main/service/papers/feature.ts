import { gatherActivity } from '#main/papers/activity/gather.ts'
import { memberActivity } from '#main/papers/activity/paper.ts'
import { infoOf, paperNamed, PAPERS } from '#main/papers/catalogue.ts'
import { paramsOf, requireSoundParams } from '#main/papers/compose.ts'
import { makePaper } from '#main/papers/make.ts'
import { together } from '#main/papers/parts.ts'
import { activityMethod } from '#shared/api/activity.ts'
import * as api from '#shared/api/papers.ts'
import { STAFF } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { Downloads } from './downloads.ts'
import { PaperJobs } from './jobs.ts'

const handlers = [
  serveView(api.catalogueView, STAFF, (_, { venue }) =>
    PAPERS.filter(({ group }) => group !== 'rehearsal' || venue.state.profile.mode === 'rehearsal').map(infoOf),
  ),

  serveMethod(api.choicesMethod, STAFF, (request, { venue: { state } }) => {
    const paper = paperNamed(request.paper)
    const params = paramsOf(state, paper, request)
    const choices: api.PaperChoices = {}
    for (const pick of api.PAPER_PICKS) {
      choices[pick] = paper.picks?.[pick]
        ?.choices(state, params)
        .map(({ value, label }) => ({ value, label: together([label]) }))
    }
    return choices
  }),

  serveMethod(api.makePaperMethod, STAFF, async ({ job, inParts, ...wanted }, { venue, connection }) => {
    const file = await venue.part(PaperJobs).run(job, (source, onProgress) => makePaper(source, wanted, onProgress))
    const first = inParts ? venue.part(Downloads).firstPart(connection, job, file) : outgoingFile(file)
    return { ...first, gaps: file.gaps }
  }),

  serveMethod(activityMethod, STAFF, ({ job, request }, { venue }) => {
    requireSoundParams(venue.state, memberActivity, request)
    return venue
      .part(PaperJobs)
      .run(job, (source) => source.printer?.activity(request) ?? gatherActivity(source, request))
  }),

  serveMethod(api.nextPartMethod, STAFF, ({ job }, { venue, connection }) =>
    venue.part(Downloads).nextPart(connection, job),
  ),

  serveMethod(api.progressMethod, STAFF, ({ job }, { venue }) => venue.part(PaperJobs).shareOf(job)),

  serveMethod(api.cancelMethod, STAFF, ({ job }, { venue }) => venue.part(PaperJobs).cancel(job)),
]

export const papersFeature: Feature = { handlers, parts: [PaperJobs, Downloads] }
