import { useState, type ReactNode } from 'react'
import type { SessionState } from '#shared/api/session.ts'
import { m } from '#shared/text/message.ts'
import { AttemptForm, COMMON, Panel, SelectField, SignInForm, useT } from '../kit/index.ts'
import { pickMember } from '../stores/session.ts'
import { WORDS } from './words.ts'

const TEXT = {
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
    <AttemptForm submit={TEXT.enter} work={async () => member && pickMember(member)}>
      <SelectField
        label={COMMON.member}
        options={members.map(({ id, name }) => ({ value: id, label: name || id }))}
        isRequired
        autoFocus
        value={member}
        onChange={setMember}
      />
    </AttemptForm>
  )
}

export function TerminalSignIn({ session: { mode, members } }: { session: SessionState }): ReactNode {
  const t = useT()
  return (
    <main className="terminal-entrance">
      <Panel>
        <h1>{t(WORDS.terminal)}</h1>
        <p className="muted">{t(TEXT[mode])}</p>
        {mode === 'live' ? <SignInForm /> : <PickForm members={members} />}
      </Panel>
    </main>
  )
}
