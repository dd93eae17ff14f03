import { FileCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { LinkButton, routeTo } from '#renderer/kit/index.ts'
import { WORDS } from './words.ts'

export function ApplicationsLink(): ReactNode {
  return <LinkButton icon={FileCheck} label={WORDS.applications} href={routeTo('applications')} />
}
