import { FileUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton } from '#renderer/kit/index.ts'
import { defineSlot } from '#renderer/shell/slots.tsx'
import { m } from '#shared/text/message.ts'
import { openImport } from './open-import.tsx'
import { IMPORT_TITLES } from './words.ts'

const FROM_A_FILE = m('From a file', 'Z pliku')
const KINDS = ['members', 'limits', 'holdings'] as const

function FromAFile(): ReactNode {
  const actions = KINDS.map((kind) => ({ label: IMPORT_TITLES[kind], onAction: () => openImport({ kind }) }))
  return <MenuButton icon={FileUp} label={FROM_A_FILE} actions={actions} />
}

export default defineSlot({ slot: 'members-actions', component: FromAFile })
