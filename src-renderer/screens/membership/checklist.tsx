import { useState, type ReactNode } from 'react'
import { CheckboxGroupField, sendCommand, toastProblem, useIsWritable, type Words } from '#renderer/kit/index.ts'
import type { ApplicationKind, ChecklistItem } from '#shared/records/membership.ts'
import { CHECKLIST_WORDS } from '#shared/text/membership.ts'
import './membership.css'

export interface ChecklistTicks {
  ticked: readonly ChecklistItem[]
  save: (items: ChecklistItem[]) => void
}

/** Each tick is saved at once. Until the venue shows it, the next tick builds on it and not on what was saved before. */
export function useChecklistTicks(
  member: string,
  application: ApplicationKind,
  saved: readonly ChecklistItem[],
): ChecklistTicks {
  const [ahead, setAhead] = useState<ChecklistItem[] | null>(null)
  if (ahead?.length === saved.length && ahead.every((item) => saved.includes(item))) setAhead(null)
  async function save(items: ChecklistItem[]): Promise<void> {
    setAhead(items)
    try {
      if (await sendCommand({ cmd: 'application.check', member, application, items })) return
    } catch (error) {
      toastProblem(error)
    }
    setAhead(null)
  }
  return { ticked: ahead ?? saved, save: (items) => void save(items) }
}

export function Checklist({
  label,
  items,
  ticking,
}: {
  label: Words
  items: readonly ChecklistItem[]
  ticking: ChecklistTicks
}): ReactNode {
  const others = ticking.ticked.filter((item) => !items.includes(item))
  return (
    <div className="membership-checklist">
      <CheckboxGroupField
        label={label}
        hideLabel
        isDisabled={!useIsWritable()}
        options={items.map((value) => ({ value, ...CHECKLIST_WORDS[value] }))}
        value={ticking.ticked}
        onChange={(chosen) => ticking.save([...others, ...chosen])}
      />
    </div>
  )
}
