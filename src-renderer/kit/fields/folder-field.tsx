import { FolderOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button } from '../button.tsx'
import { COMMON } from '../common.ts'
import type { FieldProps } from './field.tsx'
import { TextField } from './text-fields.tsx'

/** A folder on the workstation. A browser cannot pick one, so there it is typed. */
export function FolderField(props: FieldProps<string>): ReactNode {
  const choose = async (): Promise<void> => props.onChange((await window.parkiet?.chooseFolder()) ?? props.value)
  return (
    <>
      <TextField {...props} />
      {window.parkiet && (
        <div>
          <Button small icon={FolderOpen} label={COMMON.choose} onPress={choose} />
        </div>
      )}
    </>
  )
}
