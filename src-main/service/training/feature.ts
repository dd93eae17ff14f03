import { MEDIA_TYPES } from '#main/papers/file-names.ts'
import { renderInWorker } from '#main/papers/render/in-worker.ts'
import { planAt } from '#main/rehearsal/plan.ts'
import { playedRules } from '#main/rehearsal/training/record.ts'
import * as api from '#shared/api/training.ts'
import { dateOf } from '#shared/time.ts'
import { personKey } from '#shared/training/standing.ts'
import { callerIn } from '../access/caller.ts'
import { CHAIR, STAFF, TRAINEE, type Access } from '../access/roles.ts'
import { serveMethod, serveView, type Context, type Feature } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { TrainingCopies } from './copies.ts'
import { Invigilator, invigilatorOf } from './invigilator.ts'
import { trainingPaper } from './papers.ts'
import { registerOf } from './register.ts'

/** Anybody can sit at a rehearsal's desk, so where there is a live venue an instructor signs in to it. */
const INSTRUCTOR: Access = { roles: CHAIR, usesFiles: true }

function signedInName({ workstation: { live }, connection }: Context): string | null {
  const sender = live && callerIn(live, connection).sender
  return sender && typeof sender === 'object' ? sender.name : null
}

const handlers = [
  serveView(api.examView, TRAINEE, (_, { venue }) => invigilatorOf(venue).isInExam),

  serveMethod(api.sittingMethod, TRAINEE, (_, { venue, workstation }) => {
    const plan = planAt(venue.settings, 0)
    if (!plan) return null
    const invigilator = invigilatorOf(venue)
    invigilator.record()
    const { sitting } = invigilator
    return {
      sitting,
      rules: playedRules(venue.state, plan),
      record: sitting && registerOf(workstation).find(sitting.id),
    }
  }),

  serveMethod(api.trainingMethod, STAFF, (_, { workstation }) => {
    const { now, records, courses, problems } = registerOf(workstation)
    const copies = workstation.live?.part(TrainingCopies)
    const all = [...problems, ...(copies?.problems ?? [])]
    return {
      today: dateOf(now),
      records,
      courses,
      copies: copies?.folders ?? [],
      problems: [...new Map(all.map((problem) => [problem.finished.en, problem])).values()],
    }
  }),

  serveMethod(api.traineesMethod, STAFF, (_, context) => {
    const { records } = registerOf(context.workstation)
    const names = new Map(records.filter(({ strike }) => !strike).map(({ trainee }) => [personKey(trainee), trainee]))
    return { names: [...names.values()].toSorted((a, b) => a.localeCompare(b, 'pl')), own: signedInName(context) }
  }),

  serveMethod(api.saveCourseMethod, INSTRUCTOR, (course, { workstation }) =>
    registerOf(workstation).saveCourse(course),
  ),

  serveMethod(api.strikeMethod, INSTRUCTOR, (strike, context) =>
    registerOf(context.workstation).strike({ ...strike, by: signedInName(context) }),
  ),

  serveMethod(api.checkRecordMethod, STAFF, async ({ id }, { workstation }) => {
    const [fault = null] = await registerOf(workstation).check([id])
    return fault
  }),

  serveMethod(api.exportRecordsMethod, INSTRUCTOR, ({ folder }, { workstation }) =>
    registerOf(workstation).exportTo(folder),
  ),
  serveMethod(api.mergeRecordsMethod, INSTRUCTOR, ({ folder }, { workstation }) =>
    registerOf(workstation).mergeFrom(folder),
  ),

  serveMethod(api.trainingPaperMethod, STAFF, async ({ wanted, format, language }, { workstation }) => {
    const { stem, document } = await trainingPaper(wanted, workstation)
    const [bytes = new Uint8Array()] = await renderInWorker([{ document, format, language }])
    return outgoingFile({ name: `${stem}.${format}`, mediaType: MEDIA_TYPES[format], bytes })
  }),
]

export const trainingFeature: Feature = { handlers, parts: [Invigilator, TrainingCopies] }
