import { Component, type ReactNode } from 'react'
import { m, type Sentence } from '#shared/text/message.ts'
import { problemOf } from '../connection/index.ts'
import { Button } from './button.tsx'
import { Callout } from './status.tsx'
import { useT } from './words.ts'

const TITLE = m(
  'This part of the page failed. The market and its journal are not affected.',
  'Ta część strony uległa awarii. Nie ma to wpływu na rynek ani na dziennik.',
)

function Failure({ problem, onRetry }: { problem: Sentence; onRetry: () => void }): ReactNode {
  const t = useT()
  return (
    <div className="failure">
      <Callout tone="danger" title={TITLE}>
        <p>{t(problem)}</p>
        <Button small label={m('Try again', 'Spróbuj ponownie')} onPress={onRetry} />
      </Callout>
    </div>
  )
}

interface State {
  problem: Sentence | null
}

/** Keeps one part's fault from taking the rest of the desk, and F9, with it. */
export class ErrorBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = { problem: null }

  static getDerivedStateFromError(error: unknown): State {
    return { problem: problemOf(error) }
  }

  override render(): ReactNode {
    const { problem } = this.state
    return problem ? (
      <Failure problem={problem} onRetry={() => this.setState({ problem: null })} />
    ) : (
      this.props.children
    )
  }
}
