import type { ReactNode } from 'react'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { BriefingPage } from './briefing.tsx'
import { DebriefPage } from './debrief.tsx'
import { DrillsPage } from './drills.tsx'
import { InboxPage } from './inbox.tsx'

export function RehearsalPage({ path: [part, id] }: ScreenProps): ReactNode {
  if (part === 'inbox') return <InboxPage id={id} />
  if (part === 'briefing') return <BriefingPage />
  return part === 'debrief' ? <DebriefPage /> : <DrillsPage />
}
