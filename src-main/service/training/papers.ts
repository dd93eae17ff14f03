import type { PaperDocument } from '#main/papers/document.ts'
import { safePart } from '#main/papers/file-names.ts'
import { finish } from '#main/papers/finish.ts'
import { courseCertificate, examCertificate } from '#main/papers/rehearsal/certificate.ts'
import { trainingSheet } from '#main/papers/rehearsal/training-sheet.ts'
import type { TrainingPaper } from '#shared/api/training.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { dateOf, startOfMinute } from '#shared/time.ts'
import type { ListedRecord } from '#shared/training/record.ts'
import { isPassedExam, personKey, standingsIn } from '#shared/training/standing.ts'
import { TRAINING_WORDS } from '#shared/training/words.ts'
import type { Workstation } from '../workstation.ts'
import { registerOf, type TrainingRegister } from './register.ts'

const TEXT = {
  notPassed: m(
    'A certificate needs an exam that was passed and not interrupted, and whose record stands.',
    'Zaświadczenie wymaga egzaminu zaliczonego i nieprzerwanego, którego zapis pozostaje w mocy.',
  ),
  notTrained: m(
    '{trainee} does not hold a pass in every drill of “{course}”.',
    '{trainee} nie ma ważnego zaliczenia każdego ćwiczenia z programu „{course}”.',
  ),
  faulty: m(
    'The record of “{drill}” failed its check. {fault}',
    'Zapis ćwiczenia „{drill}” nie przeszedł sprawdzenia. {fault}',
  ),
}

/** Nobody is certified on a record that has not been checked against its file. */
async function requireSound(records: ListedRecord[], register: TrainingRegister): Promise<void> {
  const unchecked = records.filter(({ check }) => !check)
  const faults = await register.check(unchecked.map(({ id }) => id))
  for (const [index, { drill }] of unchecked.entries()) {
    const fault = faults[index]
    if (fault) throw new Problem(TEXT.faulty, { drill: drill.title, fault })
  }
}

export async function trainingPaper(
  wanted: TrainingPaper,
  workstation: Workstation,
): Promise<{ stem: string; document: PaperDocument }> {
  const register = registerOf(workstation)
  const today = dateOf(register.now)
  const origin = {
    venue: workstation.live?.state.profile.name ?? '',
    rehearsal: false,
    at: startOfMinute(register.now),
  }
  const certificateStem = (trainee: string): string => `certificate_${safePart(trainee.replaceAll(' ', '-'))}_${today}`

  if (wanted.paper === 'exam-certificate') {
    const record = register.record(wanted.record)
    if (!isPassedExam(record)) throw new Problem(TEXT.notPassed)
    await requireSound([record], register)
    const document = finish(TRAINING_WORDS.certificate, examCertificate(record), origin)
    return { stem: certificateStem(record.trainee), document }
  }

  const course = register.course(wanted.course)
  const standings = standingsIn(course, register.records, today)
  if (wanted.paper === 'sheet') {
    const content = trainingSheet(course, standings, register.records, today)
    return { stem: `training-sheet_${today}`, document: finish(TRAINING_WORDS.sheet, content, origin) }
  }

  const standing = standings.find(({ trainee }) => personKey(trainee) === personKey(wanted.trainee))
  if (!standing?.until) throw new Problem(TEXT.notTrained, { trainee: wanted.trainee, course: course.name })
  const passes = standing.drills.flatMap(({ pass }) => pass ?? [])
  await requireSound(
    passes.map(({ record }) => record),
    register,
  )
  const content = courseCertificate(course, standing.trainee, passes, standing.until)
  return { stem: certificateStem(standing.trainee), document: finish(TRAINING_WORDS.certificate, content, origin) }
}
