import { FolderOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { m } from '#shared/text/message.ts'
import { Button } from '../button.tsx'
import type { FieldProps } from './field.tsx'
import { TextField } from './text-fields.tsx'

const CHOOSE = m('Choose…', 'Wybierz…')

/** A folder on the workstation. A browser cannot pick one, so there it is typed. */
export function FolderField(props: FieldProps<string>): ReactNode {
  const choose = async (): Promise<void> => props.onChange((await window.parkiet?.chooseFolder()) ?? props.value)
  return (
    <>
      <TextField {...props} />
      {window.parkiet && (
        <div>
          <Button small icon={FolderOpen} label={CHOOSE} onPress={choose} />
        </div>
      )}
    </>
  )
}
