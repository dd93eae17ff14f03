import { useState, type ReactNode } from 'react'
import {
  Button,
  CheckboxGroupField,
  Columns,
  COMMON,
  IntegerField,
  request,
  RequestDialog,
  setQuery,
  TextField,
  useForm,
  useT,
} from '#renderer/kit/index.ts'
import { saveCourseMethod } from '#shared/api/training.ts'
import { m } from '#shared/text/message.ts'
import { sentence } from '#shared/text/translate.ts'
import { LONGEST_PASS_MONTHS, type Course } from '#shared/training/record.ts'
import { LONGEST_NAME } from '#shared/training/sitting.ts'
import { thenRefresh } from './use-training.ts'

const TEXT = {
  add: m('New course', 'Nowy program'),
  change: m('Change the course', 'Zmień program'),
  name: m('Name', 'Nazwa'),
  months: m('A pass holds for (months)', 'Ważność zaliczenia (miesiące)'),
  monthsHint: m('It also applies to earlier passes.', 'Dotyczy także wcześniejszych zaliczeń.'),
  range: m('From 1 to {most}.', 'Od 1 do {most}.'),
  drills: m('Drills to pass', 'Ćwiczenia do zaliczenia'),
  all: m('Tick all', 'Zaznacz wszystkie'),
  remove: m('Remove the course', 'Usuń program'),
  removing: m(
    '“{name}” leaves the list. Everybody’s records stay.',
    'Program „{name}” zniknie z listy. Wszystkie zapisy pozostaną.',
  ),
}

export type DrillChoice = Course['drills'][number]

export function CourseDialog({ course, drills }: { course?: Course; drills: readonly DrillChoice[] }): ReactNode {
  const [id] = useState(() => course?.id ?? crypto.randomUUID())
  const form = useForm<{ name: string; months?: number; ticked: string[] }>({
    name: course?.name ?? '',
    months: course?.months ?? 12,
    ticked: course?.drills.map((drill) => drill.id) ?? [],
  })
  // A course from another computer can name a drill that this one lacks.
  const choices = [...drills, ...(course?.drills ?? []).filter((own) => !drills.some((drill) => drill.id === own.id))]
  const { name, months = 1, ticked } = form.values
  const isOutOfRange = months < 1 || months > LONGEST_PASS_MONTHS
  async function save(): Promise<void> {
    const chosen = choices.filter((drill) => ticked.includes(drill.id))
    await thenRefresh(request(saveCourseMethod, { id, name, months, drills: chosen, isRemoved: false }))
    setQuery({ course: id })
  }
  return (
    <RequestDialog title={course ? TEXT.change : TEXT.add} confirm={COMMON.save} work={save}>
      <Columns>
        <TextField label={TEXT.name} maxLength={LONGEST_NAME} isRequired autoFocus {...form.field('name')} />
        <IntegerField
          label={TEXT.months}
          hint={course && TEXT.monthsHint}
          error={isOutOfRange ? sentence(TEXT.range, { most: LONGEST_PASS_MONTHS }) : undefined}
          isRequired
          {...form.field('months')}
        />
      </Columns>
      <CheckboxGroupField
        label={TEXT.drills}
        isRequired
        options={choices.map((drill) => ({ value: drill.id, label: drill.title }))}
        {...form.field('ticked')}
      />
      <div>
        <Button
          small
          label={TEXT.all}
          onPress={() => form.field('ticked').onChange(choices.map((drill) => drill.id))}
        />
      </div>
    </RequestDialog>
  )
}

export function RemoveCourseDialog({ course: { id, name, drills, months } }: { course: Course }): ReactNode {
  const remove = (): Promise<null> =>
    thenRefresh(request(saveCourseMethod, { id, name, drills, months, isRemoved: true }))
  return (
    <RequestDialog title={TEXT.remove} size="small" confirm={TEXT.remove} isDangerous work={remove}>
      <p>{useT()(sentence(TEXT.removing, { name }))}</p>
    </RequestDialog>
  )
}
