import type { ReactNode } from 'react'
import { Badge, Button, Panel, Stack, useMembers, useT, useView } from '#renderer/kit/index.ts'
import { figuresView } from '#shared/api/imports.ts'
import { peopleView } from '#shared/api/people.ts'
import { m } from '#shared/text/message.ts'
import { ImportDrop, openImport } from '../../import/index.ts'
import { Step } from './frame.tsx'

const TEXT = {
  members: m(
    'Bring the members in from a sheet, then their brokers and accounts, and the clearing house’s limits and holdings, without which nobody can trade. Members can also be added one by one, on the Members screen.',
    'Wczytaj członków z arkusza, potem ich maklerów i konta, a na koniec limity i stany praw z izby rozliczeniowej, bez których nikt nie złoży zlecenia. Członków można też dodawać pojedynczo, na ekranie Członkowie.',
  ),
  template: m('Get a template, or paste rows…', 'Pobierz szablon albo wklej wiersze…'),
  count: m(
    '{count, plural, =0 {No members yet} one {# member} other {# members}}',
    '{count, plural, =0 {Nie ma jeszcze członków} one {# członek} few {# członków} many {# członków} other {# członka}}',
  ),
  covered: m(
    '{count, plural, =0 {none yet} other {members: # of {all}}}',
    '{count, plural, =0 {jeszcze brak} other {członkowie: # z {all}}}',
  ),
}

const LISTS = ['brokers', 'accounts', 'limits', 'holdings'] as const

export function MembersStep({ onDone, onBack }: { onDone: () => void; onBack: () => void }): ReactNode {
  const t = useT()
  const members = useMembers()
  const figures = useView(figuresView, {}) ?? []
  const brokers = useView(peopleView, {})?.brokers ?? []
  const covered = {
    brokers: new Set(brokers.map(({ member }) => member)).size,
    accounts: members.filter(({ accounts }) => accounts.length > 0).length,
    limits: figures.filter(({ limit }) => limit !== '0.00').length,
    holdings: figures.filter(({ holdings }) => holdings.length > 0).length,
  }
  return (
    <Step name="members" line={TEXT.members} onNext={onDone} onBack={onBack}>
      <Panel
        title={t(TEXT.count, { count: members.length })}
        actions={<Button small label={TEXT.template} onPress={() => openImport({ kind: 'members' })} />}
      >
        <Stack className="venue-imports">
          {members.length > 0 && <p className="muted">{members.map(({ id }) => id).join(', ')}</p>}
          <ImportDrop kind="members" />
          {members.length > 0 &&
            LISTS.map((kind) => (
              <ImportDrop key={kind} kind={kind}>
                <Badge
                  tone={covered[kind] > 0 ? 'accent' : undefined}
                  label={t(TEXT.covered, { count: covered[kind], all: members.length })}
                />
              </ImportDrop>
            ))}
        </Stack>
      </Panel>
    </Step>
  )
}
