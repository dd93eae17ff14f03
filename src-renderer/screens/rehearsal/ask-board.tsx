import { PhoneOutgoing } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { Button, openDialog, request, RequestDialog, SelectField, useT } from '#renderer/kit/index.ts'
import { callMethod } from '#shared/api/rehearsal.ts'
import { m } from '#shared/text/message.ts'
import { useRehearsal } from './use-rehearsal.ts'

const TEXT = {
  open: m('Call the Board…', 'Zadzwoń do Zarządu…'),
  title: m('A call to the Board', 'Telefon do Zarządu'),
  intro: m(
    'You may ask for anything that is the Board’s to decide, and asking costs no points. Its answer comes to the inbox: record only what that says.',
    'Możesz poprosić o każdą decyzję, która należy do Zarządu, a samo pytanie nie obniża wyniku. Odpowiedź trafi do skrzynki: zapisz tylko to, co z niej wynika.',
  ),
  matter: m('Ask for', 'W sprawie'),
  call: m('Call', 'Zadzwoń'),
}

function AskBoardDialog(): ReactNode {
  const t = useT()
  const asks = useRehearsal()?.board ?? []
  // A call's id changes with the situation, and its name does not.
  const [matter, setMatter] = useState<string>()
  const options = asks.map(({ about }) => ({ value: about.finished.en, label: about }))
  const ask = asks.find(({ about }) => about.finished.en === matter)?.id
  return (
    <RequestDialog
      title={TEXT.title}
      size="small"
      confirm={TEXT.call}
      work={() => request(callMethod, { ask: ask ?? '-' })}
    >
      <p>{t(TEXT.intro)}</p>
      <SelectField
        label={TEXT.matter}
        isRequired
        autoFocus
        options={options}
        value={ask && matter}
        onChange={setMatter}
      />
    </RequestDialog>
  )
}

export function AskBoardButton(): ReactNode {
  const open = (): void => openDialog(<AskBoardDialog />, 'ask-board')
  return <Button small iconOnly variant="quiet" writes icon={PhoneOutgoing} label={TEXT.open} onPress={open} />
}
