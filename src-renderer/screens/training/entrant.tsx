import { Users } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { create } from 'zustand'
import { CheckboxField, MenuButton, request, TextField, useFetched } from '#renderer/kit/index.ts'
import { traineesMethod } from '#shared/api/training.ts'
import { m } from '#shared/text/message.ts'
import { LONGEST_NAME, type Entrant } from '#shared/training/sitting.ts'
import { TRAINING_WORDS } from '#shared/training/words.ts'
import './training.css'

const TEXT = {
  nameless: m('First name and surname', 'Imię i nazwisko'),
  known: m('Known names', 'Znane osoby'),
  exam: m('Sit it as an exam', 'Zdawaj jako egzamin'),
  examHint: m('No hints, pauses or rewinds.', 'Bez podpowiedzi, pauz i cofania.'),
}

/** It lasts as long as the page, so that the next person at the desk does not play under this name. */
const useChosen = create<{ trainee?: string; isExam: boolean }>(() => ({ isExam: false }))

/** Whose name was last filled in from the sign-in, so that whoever signs in next replaces any name, typed or not. */
const filledIn = { name: '' }

export const chosenEntrant = (): Entrant => useChosen.getState()

const askForNames = (): Promise<{ names: string[]; own: string | null }> => request(traineesMethod, {})

function EntrantFields(): ReactNode {
  const { trainee = '', isExam } = useChosen()
  const { names = [], own } = useFetched(askForNames).data ?? {}
  const [found] = useState(trainee)
  useEffect(() => {
    if (!own || own === filledIn.name) return
    filledIn.name = own
    // Not over a name that was typed while the answer was on its way.
    if ((useChosen.getState().trainee ?? '') === found) useChosen.setState({ trainee: own })
  }, [own, found])
  const choose = (name: string): void => useChosen.setState({ trainee: name })
  return (
    <div className="training-entrant">
      <TextField
        label={TRAINING_WORDS.trainee}
        placeholder={TEXT.nameless}
        maxLength={LONGEST_NAME}
        isRequired={isExam}
        value={trainee}
        onChange={choose}
      />
      <MenuButton
        icon={Users}
        label={TEXT.known}
        actions={names.map((name) => ({ label: name, onAction: () => choose(name) }))}
      />
      <CheckboxField
        label={TEXT.exam}
        hint={TEXT.examHint}
        value={isExam}
        onChange={(ticked) => useChosen.setState({ isExam: ticked })}
      />
    </div>
  )
}

/** The fields for who plays, and what they give to the method that starts a drill or a replay. */
export const useEntrant = (): { entrant: Entrant; fields: ReactNode } => ({
  entrant: useChosen(),
  fields: <EntrantFields />,
})
