import { PenLine } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, Callout, COMMON, DecisionDialog, openDialog, TextAreaField, useT } from '#renderer/kit/index.ts'
import { addresseesOf, paragraphOf, takesParagraph } from '#shared/records/deliveries.ts'
import type { Notice } from '#shared/records/notices.ts'
import { tellNotice } from '#shared/story/index.ts'
import { m } from '#shared/text/message.ts'
import { isOwed } from './words.ts'

const TEXT = {
  add: m('Add a paragraph…', 'Dodaj akapit…'),
  change: m('Change my paragraph…', 'Zmień swój akapit…'),
  title: m('Your paragraph in notice {number}', 'Twój akapit w powiadomieniu nr {number}'),
  text: m('Paragraph', 'Akapit'),
  hint: m('Every recipient reads it as you type it.', 'Każdy adresat przeczyta go w tym brzmieniu.'),
  done: m('The notice has its new words.', 'Zmieniono treść powiadomienia.'),
  hadIt: m(
    '{count, plural, one {# recipient has} other {# recipients have}} the notice already. Terminals will show the new words; whoever was told in another way has the old ones.',
    'Adresaci, którzy mają już to powiadomienie: {count}. Terminale pokażą nową treść; kto został powiadomiony inaczej, zna tylko dotychczasową.',
  ),
}

function ParagraphDialog({ notice }: { notice: Notice }): ReactNode {
  const t = useT()
  const before = paragraphOf(notice)
  const [text, setText] = useState(before)
  const count = notice.recipients.flatMap(addresseesOf).filter(({ delivery }) => delivery).length
  return (
    <DecisionDialog
      title={t(TEXT.title, { number: notice.number })}
      confirm={COMMON.save}
      done={TEXT.done}
      command={text.trim() || before ? { cmd: 'notice.append', notice: notice.number, text } : null}
      consequence={(events) => {
        const paragraphs = events.filter((event) => event.type === 'notice.appended')
        return (
          <>
            {count > 0 && <Callout tone="warning">{t(TEXT.hadIt, { count })}</Callout>}
            <p className="prose">{t(tellNotice(paragraphs.length > 0 ? { ...notice, paragraphs } : notice).body)}</p>
          </>
        )
      }}
    >
      <TextAreaField
        label={TEXT.text}
        hint={TEXT.hint}
        rows={6}
        isRequired={before === ''}
        autoFocus
        value={text}
        onChange={setText}
      />
    </DecisionDialog>
  )
}

export function ParagraphButton({ notice }: { notice: Notice }): ReactNode {
  if (!takesParagraph(notice) || !notice.recipients.some(isOwed)) return null
  return (
    <Button
      small
      writes
      icon={PenLine}
      label={paragraphOf(notice) === '' ? TEXT.add : TEXT.change}
      onPress={() => openDialog(<ParagraphDialog notice={notice} />)}
    />
  )
}
