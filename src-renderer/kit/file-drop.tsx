import { FolderOpen } from 'lucide-react'
import { useState, type DragEvent, type ReactNode } from 'react'
import { FileTrigger } from 'react-aria-components'
import { m } from '#shared/text/message.ts'
import { Button, type ButtonProps } from './button.tsx'
import { classes } from './classes.ts'
import { toast } from './toast.tsx'
import './styles/file-drop.css'

const TEXT = {
  choose: m('Choose a file…', 'Wybierz plik…'),
  oneAtATime: m('Drop one file at a time.', 'Upuść tylko jeden plik naraz.'),
}

/** One file, or with `onFiles` several. */
type Taker = { onFile: (file: File) => void; onFiles?: never } | { onFiles: (files: File[]) => void; onFile?: never }

type FileDropProps = Taker & { className?: string; children: ReactNode }

function give(files: FileList | null, { onFile, onFiles }: Pick<Taker, 'onFile' | 'onFiles'>): void {
  const [file, second] = files ?? []
  if (!files || !file) return
  if (onFiles) onFiles([...files])
  else if (second) toast(TEXT.oneAtATime, 'warning')
  else onFile?.(file)
}

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer.types.includes('Files')

/** A box that takes a dropped file. For the keyboard, put a {@link ChooseFile} in it. */
export function FileDrop({ className, children, ...taker }: FileDropProps): ReactNode {
  const [isOver, setOver] = useState(false)
  function hover(event: DragEvent): void {
    if (!carriesFiles(event)) return
    event.preventDefault()
    setOver(true)
  }
  function leave({ currentTarget, relatedTarget }: DragEvent): void {
    if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) setOver(false)
  }
  function drop(event: DragEvent): void {
    if (!carriesFiles(event)) return
    event.preventDefault()
    // React carries a dialog's events to whatever opened it, which may take files too.
    event.stopPropagation()
    setOver(false)
    give(event.dataTransfer.files, taker)
  }
  return (
    <div
      className={classes('file-drop', isOver && 'file-drop-over', className)}
      onDragOver={hover}
      onDragLeave={leave}
      onDrop={drop}
    >
      {children}
    </div>
  )
}

/** `accept` only narrows the system's dialog: the content decides what a file is. */
export function ChooseFile({
  onFile,
  onFiles,
  accept,
  ...look
}: Taker & { accept: string[] } & ButtonProps): ReactNode {
  return (
    <FileTrigger
      acceptedFileTypes={accept}
      allowsMultiple={Boolean(onFiles)}
      onSelect={(files) => give(files, { onFile, onFiles })}
    >
      <Button icon={FolderOpen} label={TEXT.choose} {...look} />
    </FileTrigger>
  )
}
