import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { planOn } from '#main/rehearsal/drills/fitting.ts'
import type { Library, LibraryDrill } from '#main/rehearsal/drills/library.ts'
import { seedFor } from '#main/rehearsal/training/sitting.ts'
import { explained } from '#main/store/problems.ts'
import * as api from '#shared/api/rehearsal.ts'
import { Problem } from '#shared/problem.ts'
import { DRILL_FILE } from '#shared/rehearsal/world.ts'
import { m } from '#shared/text/message.ts'
import { CHAIR, STAFF } from '../access/roles.ts'
import { serveMethod, type Context, type Handler } from '../handler.ts'
import { outgoingFile, plainFileName } from '../outgoing-file.ts'
import { attemptsOf, beginAttempt, reopenAttempt } from './attempts.ts'
import { modelFor } from './venue-model.ts'

const TEXT = {
  unknown: m('There is no drill “{drill}”.', 'Nie ma ćwiczenia „{drill}”.'),
  notADrill: m(
    'A drill is a file whose name ends in .yaml, .yml or .json, and {name} is not.',
    'Ćwiczenie to plik o nazwie kończącej się na .yaml, .yml albo .json, a {name} ma inną nazwę.',
  ),
}

const ownFolder = ({ workstation }: Context): string => resolve(workstation.options.dataFolder, 'drills')

/** The reader of YAML is loaded only once drills are asked for. */
async function libraryIn(context: Context): Promise<Library> {
  const { libraryOf } = await import('#main/rehearsal/drills/library.ts')
  return libraryOf(ownFolder(context))
}

async function drillNamed(drill: string, context: Context): Promise<LibraryDrill> {
  const found = (await libraryIn(context)).drills.find(({ briefing }) => briefing.id === drill)
  if (!found) throw new Problem(TEXT.unknown, { drill })
  return found
}

export const drillHandlers: Handler[] = [
  serveMethod(api.drillCatalogueMethod, STAFF, async (_, context) => {
    const { drills, problems } = await libraryIn(context)
    return {
      drills: drills.map(({ briefing, isOwn }) => ({ ...briefing, isOwn })),
      problems,
      folder: ownFolder(context),
      attempts: attemptsOf(context.workstation),
    }
  }),

  serveMethod(api.startDrillMethod, STAFF, async ({ drill, seed, trainee, isExam, on }, context) => {
    const found = await drillNamed(drill, context)
    return beginAttempt(planOn(modelFor(on, context), found, seedFor({ seed, isExam })), context, { trainee, isExam })
  }),

  serveMethod(api.reopenMethod, STAFF, ({ file }, context) => reopenAttempt(file, context)),

  serveMethod(api.addDrillMethod, { roles: CHAIR, usesFiles: true }, async ({ name, base64 }, context) => {
    const { readDrill } = await import('#main/rehearsal/drills/read-drill.ts')
    const { tryOut } = await import('#main/rehearsal/drills/try-out.ts')
    const file = plainFileName(name)
    if (!DRILL_FILE.test(file)) throw new Problem(TEXT.notADrill, { name })
    const bytes = Buffer.from(base64, 'base64')
    const drill = readDrill(file, bytes)
    await tryOut(drill, () => (context.workstation.live ? modelFor({ source: 'live' }, context) : undefined))
    const folder = ownFolder(context)
    // Files of different names can hold one drill, and the older must not hide this one.
    const former = (await libraryIn(context)).drills.find(
      ({ briefing, isOwn }) => isOwn && briefing.id === drill.briefing.id,
    )
    explained(folder, () => {
      mkdirSync(folder, { recursive: true })
      writeFileSync(former?.path ?? join(folder, file), bytes)
    })
    return drill.briefing.id
  }),

  serveMethod(api.drillFileMethod, STAFF, async ({ drill }, context) => {
    const { path } = await drillNamed(drill, context)
    const bytes = explained(path, () => readFileSync(path))
    return outgoingFile({ name: basename(path), mediaType: 'application/yaml', bytes })
  }),
]
