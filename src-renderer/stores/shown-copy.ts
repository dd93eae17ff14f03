import { shownCopyView, type Copy } from '#shared/api/backups.ts'
import { m } from '#shared/text/message.ts'
import { useViewState } from '../connection/index.ts'

/** In the place of “Live”. */
export const COPY_MODE = m('Read-only copy', 'Kopia do odczytu')

/** The live venue's backup or mirror that the desk shows, to be read only. Null for any other venue. */
export const useShownCopy = (): Copy | null => useViewState(shownCopyView, {}).data ?? null
