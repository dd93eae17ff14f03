import { useState, type ReactNode } from 'react'
import {
  Dialog,
  DialogButtons,
  FolderField,
  problemOf,
  request,
  useCloseDialog,
  type FieldProps,
  type Words,
} from '#renderer/kit/index.ts'
import { chooseFolderMethod } from '#shared/api/day.ts'
import { m, type Sentence } from '#shared/text/message.ts'

const TEXT = {
  folder: m('Reports folder', 'Folder raportów'),
  hint: m(
    'The day gets a folder of its own in it. Only the folder “public” is meant for the web.',
    'Każdy dzień ma w nim własny folder. Do publikacji w sieci służy tylko folder „public”.',
  ),
}

export function ReportsFolderField(props: Pick<FieldProps<string>, 'value' | 'onChange' | 'error'>): ReactNode {
  return <FolderField label={TEXT.folder} hint={TEXT.hint} isRequired autoFocus {...props} />
}

export const chooseFolder = (folder: string): Promise<null> => request(chooseFolderMethod, { folder: folder.trim() })

interface FolderDialogProps {
  title: Words
  confirm: Words
  folder: string
  /** Why that folder has already been refused. */
  problem?: Sentence | null
  /** Runs once the folder has proved writable. The dialog waits for a promise, and shows its failure. */
  work: () => Promise<unknown> | void
  children?: ReactNode
}

/** A folder that cannot be written is refused in its field. */
export function FolderDialog({ title, confirm, work, children, ...start }: FolderDialogProps): ReactNode {
  const close = useCloseDialog()
  const [folder, setFolder] = useState(start.folder)
  const [problem, setProblem] = useState(start.problem ?? null)
  const [isPending, setPending] = useState(false)
  function submit(): void {
    if (isPending) return
    setPending(true)
    void chooseFolder(folder)
      .then(work)
      .then(close, (error: unknown) => setProblem(problemOf(error)))
      .finally(() => setPending(false))
  }
  function change(typed: string): void {
    setFolder(typed)
    setProblem(null)
  }
  // A field that is marked as wrong stops its form, and the same folder may have been mended since.
  const footer = (
    <DialogButtons
      type={problem ? 'button' : 'submit'}

      label={confirm}
      isPending={isPending}
      onPress={problem ? submit : undefined}
    />
  )
  return (
    <Dialog title={title} onSubmit={submit} footer={footer}>
      {children}
      <ReportsFolderField value={folder} onChange={change} error={problem} />
    </Dialog>
  )
}
