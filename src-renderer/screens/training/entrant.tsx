import { useState, type ReactNode } from 'react'
import { CheckboxField, TextField } from '#renderer/kit/index.ts'
import { m } from '#shared/text/message.ts'
import { LONGEST_NAME, type Entrant } from '#shared/training/sitting.ts'

const TEXT = {
  trainee: m('Trainee', 'Osoba szkolona'),
  traineeHint: m('The result is recorded under this name.', 'Wynik zostanie zapisany pod tym nazwiskiem.'),
  exam: m('Sit it as an exam', 'Zdaj jako egzamin'),
  examHint: m(
    'The seed is drawn, and there are no hints, pauses or rewinds.',
    'Ziarno jest losowane i nie ma podpowiedzi, pauz ani cofania.',
  ),
}

/** The fields for who plays, and what they give to the method that starts a drill or a replay. */
export function useEntrant(): { entrant: Required<Entrant>; fields: ReactNode } {
  const [trainee, setTrainee] = useState('')
  const [isExam, setExam] = useState(false)
  const fields = (
    <>
      <TextField
        label={TEXT.trainee}
        hint={TEXT.traineeHint}
        maxLength={LONGEST_NAME}
        isRequired={isExam}
        value={trainee}
        onChange={setTrainee}
      />
      <CheckboxField label={TEXT.exam} hint={TEXT.examHint} value={isExam} onChange={setExam} />
    </>
  )
  return { entrant: { trainee, isExam }, fields }
}
