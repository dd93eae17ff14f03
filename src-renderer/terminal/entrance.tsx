import { useState, type ReactNode } from 'react'
import { Form } from 'react-aria-components'
import type { SessionState } from '#shared/api/session.ts'
import { m } from '#shared/text/message.ts'
import { Button, Panel, SelectField, toastProblem, useT } from '../kit/index.ts'
import { SignInForm } from '../screens/sign-in/sign-in-form.tsx'
import { pickMember } from '../stores/session.ts'
import { WORDS } from './words.ts'

const TEXT = {
  title: m('Member terminal', 'Terminal członka giełdy'),
  live: m(
    'Sign in with the login that the exchange gave you as a broker.',
    'Zaloguj się loginem maklera, który nadała Ci Giełda.',
  ),
  rehearsal: m(
    'This is a rehearsal, and no trade here is real. Choose the member that you will play.',
    'To próba i żadna transakcja nie jest tu prawdziwa. Wybierz członka giełdy, w którego się wcielisz.',
  ),
  enter: m('Start trading', 'Zacznij handel'),
}

function PickForm({ members }: Pick<SessionState, 'members'>): ReactNode {
  const [member, setMember] = useState<string>()
  return (
    <Form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault()
        if (member) pickMember(member).catch(toastProblem)
      }}
    >
      <SelectField
        label={WORDS.member}
        options={members.map(({ id, name }) => ({ value: id, label: name || id }))}
        isRequired
        autoFocus
        value={member}
        onChange={setMember}
      />
      <Button type="submit" variant="primary" label={TEXT.enter} />
    </Form>
  )
}

export function Entrance({ session: { mode, members } }: { session: SessionState }): ReactNode {
  const t = useT()
  return (
    <main className="terminal-entrance">
      <Panel>
        <h1>{t(TEXT.title)}</h1>
        <p className="muted">{t(TEXT[mode])}</p>
        {mode === 'live' ? <SignInForm /> : <PickForm members={members} />}
      </Panel>
    </main>
  )
}
