import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, ChooseFile, Row, useAttempt, useT } from '#renderer/kit/index.ts'
import type { RecordCommand } from '#shared/amendments/transfer.ts'
import { m } from '#shared/text/message.ts'
import { AMENDMENT_FILES, readAmendments } from './read-file.ts'

const TEXT = {
  choose: m('Take amendments from a file…', 'Wczytaj zmiany zasad z pliku…'),
  chosen: m('Amendments from {name}: {count}', 'Zmiany zasad z pliku {name}: {count}'),
  remove: m('Leave these amendments out', 'Zrezygnuj z tych zmian'),
}

export interface ChosenAmendments {
  name: string
  commands: RecordCommand[]
}

interface FileFieldProps {
  value: ChosenAmendments | null
  onChange: (chosen: ChosenAmendments | null) => void
}

/** For a venue that does not exist yet. */
export function AmendmentsFileField({ value, onChange }: FileFieldProps): ReactNode {
  const t = useT()
  const attempt = useAttempt()
  const read = (file: File): void =>
    attempt.run(async () => onChange({ name: file.name, commands: await readAmendments(file) }))
  return (
    <>
      <Row>
        {value ? (
          <>
            <span className="truncate">{t(TEXT.chosen, { name: value.name, count: value.commands.length })}</span>
            <Button small iconOnly variant="quiet" icon={X} label={TEXT.remove} onPress={() => onChange(null)} />
          </>
        ) : (
          <ChooseFile small label={TEXT.choose} accept={AMENDMENT_FILES} isPending={attempt.isPending} onFile={read} />
        )}
      </Row>
      {attempt.failure}
    </>
  )
}
