import { FileText, Mail } from 'lucide-react'
import type { ReactNode } from 'react'
import { MenuButton, openFile, request, toast, useMembers, useT, type MenuAction } from '#renderer/kit/index.ts'
import { makePaperMethod, recipientPart, type PaperRequest } from '#shared/api/papers.ts'
import type { Notice } from '#shared/records/notices.ts'
import { m } from '#shared/text/message.ts'
import { openPaper } from './paper-button.tsx'

const TEXT = {
  letter: m('Letter', 'Pismo'),
  mail: m('E-mail draft', 'Szkic e-maila'),
  missed: m(
    'These members have no e-mail address, so the draft leaves them out: {members}.',
    'Ci członkowie nie mają adresu e-mail, więc szkic ich pomija: {members}.',
  ),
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
  async function draft(asked: PaperRequest): Promise<void> {
    const { language } = t
    await openFile(
      await request(makePaperMethod, { job: crypto.randomUUID(), request: asked, format: 'eml', language }),
    )
    // An empty "To" is plain to see, but a name missing from a long Bcc is not.
    const missed = members.filter(({ markets, email }) => markets.includes(notice.market) && !email.includes('@'))
    if (asked.part !== 'members' || missed.length === 0) return
    toast(t(TEXT.missed, { members: missed.map(({ id, name }) => name || id).join(', ') }), 'warning')
  }

  return (
    <>
      <MenuButton small icon={FileText} label={TEXT.letter} actions={forEach(openPaper)} />
      <MenuButton small icon={Mail} label={TEXT.mail} actions={forEach(draft)} />
    </>
  )
}
