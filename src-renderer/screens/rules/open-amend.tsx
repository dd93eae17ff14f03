import { navigate, onDemand, openDialog } from '#renderer/kit/index.ts'
import type { Resolution } from '#shared/amendments/resolutions.ts'
import { amendmentRoute } from './words.ts'

const AmendDialog = onDemand(() => import('./amend/amend-dialog.tsx'), 'AmendDialog')

/** It ends on the resolution's page, where its notice waits. */
export const openAmend = (): void =>
  openDialog(<AmendDialog onRecorded={(id) => navigate(amendmentRoute(id))} />, 'amend')

export const openAmendAgain = (withdrawn: Resolution): void =>
  openDialog(<AmendDialog again={withdrawn} onRecorded={(id) => navigate(amendmentRoute(id))} />, 'amend')

/** For the set-up guide, which stays on its step. */
export const openAmendInPlace = (): void => openDialog(<AmendDialog />, 'amend')
