import { FileCheck } from 'lucide-react'
import { LinkButton, routeTo } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { WORDS } from './words.ts'

export default defineSlot({
  slot: 'members-actions',
  component: () => <LinkButton icon={FileCheck} label={WORDS.applications} href={routeTo('applications')} />,
})
