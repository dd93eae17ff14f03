import type { ReactNode } from 'react'
import { RequestDialog, useT } from '#renderer/kit/index.ts'
import type { DrillCard } from '#shared/api/rehearsal.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  title: m('Replace a drill?', 'Zastąpić ćwiczenie?'),
  shipped: m(
    '{file} would take the place of “{drill}”, which ships with Parkiet, in the list and in every course. To keep both, give the file another name.',
    'Plik {file} zajmie miejsce ćwiczenia „{drill}”, dostarczonego z Parkietem, na liście i w każdym programie szkolenia. Aby zachować oba, zmień nazwę pliku.',
  ),
  own: m(
    '{file} would overwrite your drill “{drill}”. To keep both, give the file another name.',
    'Plik {file} nadpisze Twoje ćwiczenie „{drill}”. Aby zachować oba, zmień nazwę pliku.',
  ),
  replace: m('Replace', 'Zastąp'),
}

export function ReplaceDrillDialog(props: { file: string; drill: DrillCard; add: () => Promise<void> }): ReactNode {
  const t = useT()
  const { file, drill, add } = props
  return (
    <RequestDialog title={TEXT.title} size="small" confirm={TEXT.replace} isDangerous work={add}>
      <p>{t(drill.isOwn ? TEXT.own : TEXT.shipped, { file, drill: drill.title })}</p>
    </RequestDialog>
  )
}
