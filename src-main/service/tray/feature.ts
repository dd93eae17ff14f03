import * as api from '#shared/api/tray.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { allow, CHAIR, SERVICE_ONLY, STAFF, TRAINEE } from '../access/roles.ts'
import { serveMethod, serveView, type Feature } from '../handler.ts'
import { outgoingFile } from '../outgoing-file.ts'
import { DrillFaxes } from './drill-faxes.ts'
import { FolderWatch } from './folder-watch.ts'
import { Intake } from './intake.ts'
import { pileIn } from './lines.ts'
import { receivedOn } from './received.ts'

const MISSING = m(
  'The venue file does not hold this page. Look for it in a backup.',
  'W pliku giełdy nie ma tej strony. Poszukaj jej w kopii zapasowej.',
)

const handlers = [
  serveView(api.trayView, STAFF, (_, { venue }) => ({
    ...pileIn(venue.state),
    coming: venue.part(Intake).coming,
    folder: venue.part(FolderWatch).status,
  })),
  serveMethod(api.pileMethod, STAFF, (_, { venue }) => pileIn(venue.state)),
  serveView(api.receivedView, STAFF, ({ date }, { venue }) => receivedOn(venue.state, date)),

  serveMethod(api.pageFileMethod, STAFF, ({ number }, { venue }) => {
    const page = venue.state.records.trayPages.find(number)
    const bytes = page && venue.attachments.get(page.sha256)
    if (!bytes) throw new Problem(MISSING)
    return outgoingFile({ name: page.name, mediaType: page.mediaType, bytes })
  }),

  serveMethod(api.takeFileMethod, CHAIR, ({ name, base64 }, { venue, caller: { sender } }) =>
    venue.part(Intake).take({ name, bytes: Buffer.from(base64, 'base64'), source: 'desk', sender }),
  ),
  serveMethod(api.collectFaxesMethod, TRAINEE, ({ language }, { venue }) => venue.part(DrillFaxes).collect(language)),

  serveMethod(api.watchFolderMethod, { roles: CHAIR, usesFiles: true }, ({ folder }, { venue }) =>
    venue.part(FolderWatch).watch(folder?.trim() || null),
  ),
  serveMethod(api.dismissFileMethod, CHAIR, ({ name }, { venue }) => venue.part(FolderWatch).dismiss(name)),
]

export const trayFeature: Feature = {
  handlers,
  commands: [allow(SERVICE_ONLY, 'tray.add'), allow(CHAIR, 'tray.record', 'tray.set-aside', 'tray.put-back')],
  parts: [Intake, FolderWatch, DrillFaxes],
}
