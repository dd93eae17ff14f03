import { Award, GraduationCap, Plus, Table2 } from 'lucide-react'
import type { ReactNode } from 'react'
import {
  Badge,
  Button,
  COMMON,
  DataTable,
  EmptyState,
  Loading,
  MenuButton,
  openDialog,
  Panel,
  ProblemCallout,
  Row,
  SelectField,
  setQuery,
  useRoute,
  useT,
  type Column,
  type Tone,
} from '#renderer/kit/index.ts'
import type { TrainingOverview } from '#shared/api/training.ts'
import { m } from '#shared/text/message.ts'
import type { Course } from '#shared/training/record.ts'
import { standingsIn, type Standing, type Status } from '#shared/training/standing.ts'
import { tellStanding, tellStatus, TRAINING_WORDS as WORDS } from '#shared/training/words.ts'
import { CourseDialog, RemoveCourseDialog, type DrillChoice } from './course-dialog.tsx'
import { openTrainingPaper } from './papers.tsx'
import { useTraining } from './use-training.ts'
import './training.css'

const TEXT = {
  add: m('New course…', 'Nowy program…'),
  remove: m('Remove…', 'Usuń…'),
  none: m('No courses yet', 'Nie ma jeszcze programów'),
  noneHint: m(
    'A course is a set of drills that a chair must pass as exams, and says for how long a pass holds.',
    'Program to zestaw ćwiczeń, które przewodniczący ma zaliczyć jako egzaminy, wraz z okresem ważności zaliczenia.',
  ),
  nobody: m('Nobody has a record yet', 'Nikt nie ma jeszcze zapisu'),
  nobodyHint: m(
    'Type a trainee’s name above the drills, tick the exam, and start one.',
    'Wpisz nad ćwiczeniami imię i nazwisko, zaznacz egzamin i rozpocznij jedno z nich.',
  ),
  certificateOf: m('Certificate: {trainee}', 'Zaświadczenie: {trainee}'),
}

const TONES: Partial<Record<Status, Tone>> = { holds: 'success', ending: 'warning', lapsed: 'danger' }

function People({ course, training: { records, today } }: { course: Course; training: TrainingOverview }): ReactNode {
  const t = useT()
  const drills = course.drills.map(({ title }, index): Column<Standing> => ({
    header: title,
    wrap: true,
    cell(standing) {
      const drill = standing.drills[index]
      const tone = drill && TONES[drill.status]
      return (
        <span className="training-drill muted">
          {drill && (tone ? <Badge tone={tone} label={tellStatus(drill)} /> : t(tellStatus(drill)))}
        </span>
      )
    },
  }))
  return (
    <DataTable
      label={WORDS.sheet}
      rows={standingsIn(course, records, today)}
      rowKey={({ trainee }) => trainee}
      empty={<EmptyState title={TEXT.nobody} hint={TEXT.nobodyHint} />}
      columns={[
        { header: WORDS.trainee, cell: ({ trainee }) => <strong>{trainee}</strong> },
        {
          header: WORDS.course,
          cell: (standing) => (
            <Row>
              {t(tellStanding(standing))}
              {standing.until && (
                <Button
                  small
                  icon={Award}
                  label={WORDS.certificate}
                  aria-label={t(TEXT.certificateOf, { trainee: standing.trainee })}
                  onPress={() =>
                    openTrainingPaper({ paper: 'course-certificate', course: course.id, trainee: standing.trainee })
                  }
                />
              )}
            </Row>
          ),
        },
        ...drills,
      ]}
    />
  )
}

/** Who holds a pass in which drill of a course. */
export function Courses({ drills }: { drills: readonly DrillChoice[] }): ReactNode {
  const t = useT()
  const { data: training, problem } = useTraining()
  const shown = useRoute(({ query }) => query.course)
  if (!training) return problem ? <ProblemCallout problem={problem} /> : <Loading />
  const { courses, records } = training
  const course = courses.find(({ id }) => id === shown) ?? courses[0]
  const played = records.map(({ drill }) => drill).filter((drill) => !drills.some(({ id }) => id === drill.id))
  const choices = [...new Map([...drills, ...played].map(({ id, title }) => [id, { id, title }])).values()]
  const add = (
    <Button writes icon={Plus} label={TEXT.add} onPress={() => openDialog(<CourseDialog drills={choices} />)} />
  )
  if (!course)
    return (
      <EmptyState icon={GraduationCap} title={TEXT.none} hint={TEXT.noneHint}>
        {add}
      </EmptyState>
    )
  return (
    <>
      <Row>
        <SelectField
          label={WORDS.course}
          hideLabel
          options={courses.map(({ id, name }) => ({ value: id, label: name }))}
          value={course.id}
          onChange={(id) => setQuery({ course: id })}
        />
        <MenuButton
          writes
          label={COMMON.actions}
          actions={[
            { label: COMMON.change, onAction: () => openDialog(<CourseDialog course={course} drills={choices} />) },
            { label: TEXT.remove, onAction: () => openDialog(<RemoveCourseDialog course={course} />) },
          ]}
        />
        {add}
        <Button
          icon={Table2}
          label={WORDS.sheet}
          onPress={() => openTrainingPaper({ paper: 'sheet', course: course.id })}
        />
      </Row>
      <p className="muted">
        {t(WORDS.whatCounts)} {t(WORDS.passHolds, { months: course.months })}
      </p>
      <Panel flush className="training-people">
        <People course={course} training={training} />
      </Panel>
    </>
  )
}
