import { toastProblem } from '#renderer/kit/index.ts'
import type { Action } from '#renderer/shell/screen.ts'
import { m } from '#shared/text/message.ts'
import { startGuide } from './guide-state.ts'
import { WORDS } from './words.ts'

export const GUIDE_ACTION: Action = {
  title: WORDS.guide,
  keywords: m('tutorial tour first steps', 'samouczek przewodnik pierwsze kroki'),
  // At a live desk, whoever types "suspension" in a hurry must not land in a rehearsal.
  mode: 'rehearsal',
  target: () => startGuide().catch(toastProblem),
}
