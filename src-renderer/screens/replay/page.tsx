import type { ReactNode } from 'react'
import type { ScreenProps } from '#renderer/shell/screen.ts'
import { StartPage } from './start-page.tsx'
import { WhatIfPage } from './what-if.tsx'
import './replay.css'

export const ReplayPage = ({ path: [part] }: ScreenProps): ReactNode =>
  part === 'what-if' ? <WhatIfPage /> : <StartPage />
