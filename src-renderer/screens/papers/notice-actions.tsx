import { FileText, Mail } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton, useMembers, useT, type MenuAction } from '#renderer/kit/index.ts'
import { recipientPart, type PaperRequest } from '#shared/api/papers.ts'
import type { Notice } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { fetchPaper } from './fetch-paper.ts'
import { openDraft } from './open-draft.tsx'
import { openPaper } from './paper-button.tsx'

const TEXT = {
  letter: m('Letter', 'Pismo'),
  mail: m('E-mail draft', 'Szkic e-maila'),
}

export function NoticeActions({ notice }: { notice: Notice }): ReactNode {
  const t = useT()
  const members = useMembers()
  const recipients = notice.recipients.filter(({ status }) => status !== 'withdrawn')
  if (recipients.length === 0) return null

  const forEach = (act: (asked: PaperRequest) => unknown): MenuAction[] =>
    recipients.map((recipient) => ({
      label:
        members.find(({ id }) => id === recipient.member)?.name ||
        (recipient.member ?? t.title(`audience.${recipient.to}`)),
      onAction: () => act({ paper: 'notice', id: String(notice.number), part: recipientPart(recipient) }),
    }))
  const draft = async (request: PaperRequest): Promise<void> =>
    openDraft(await fetchPaper({ job: crypto.randomUUID(), request, format: 'eml', language: t.language }))

  return (
    <>
      <MenuButton small icon={FileText} label={TEXT.letter} actions={forEach(openPaper)} />
      <MenuButton small icon={Mail} label={TEXT.mail} actions={forEach(draft)} />
    </>
  )
}
