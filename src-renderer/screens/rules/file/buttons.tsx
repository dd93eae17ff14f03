import { Download } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  base64Of,
  Button,
  ChooseFile,
  onDemand,
  openDialog,
  saveFile,
  toastProblem,
  useT,
  useToday,
} from '#renderer/kit/index.ts'
import { printAmendments } from '#shared/amendments/transfer.ts'
import { m } from '#shared/text/message.ts'
import { useAmendments } from '../use-amendments.ts'
import { WORDS } from '../words.ts'
import { AMENDMENT_FILES, readAmendments } from './read-file.ts'

const TakeDialog = onDemand(() => import('./take-dialog.tsx'), 'TakeDialog')
const FILE_NAME = m('amendments-{date}.jsonl', 'zmiany-zasad-{date}.jsonl')

export function SaveToFile(): ReactNode {
  const t = useT()
  const name = t(FILE_NAME, { date: useToday() })
  const text = printAmendments(useAmendments())
  const save = async (): Promise<boolean> =>
    saveFile({ name, mediaType: 'application/jsonl', base64: await base64Of(new Blob([text])) })
  return <Button icon={Download} label={WORDS.save} isDisabled={text === ''} onPress={save} />
}

const take = (file: File): void =>
  void readAmendments(file).then(
    (commands) => openDialog(<TakeDialog name={file.name} commands={commands} />),
    toastProblem,
  )

export const TakeFromFile = (): ReactNode => (
  <ChooseFile writes label={WORDS.take} accept={AMENDMENT_FILES} onFile={take} />
)
