import './rules.css'
import type { ReactNode } from 'react'
import { useT } from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS } from '#shared/amendments/overview.ts'
import { toldChanges } from '#shared/amendments/words.ts'
import type { TermChange } from '#shared/records/amendments.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  label: m('Old and new values', 'Dotychczasowe i nowe wartości'),
  nothing: m('No value changes.', 'Żadna wartość się nie zmienia.'),
}

/** Old and new values side by side. */
export function ChangesTable({ changes }: { changes: readonly TermChange[] }): ReactNode {
  const t = useT()
  if (changes.length === 0) return <p className="muted">{t(TEXT.nothing)}</p>
  return (
    <table className="rules-table" aria-label={t(TEXT.label)}>
      <thead>
        <tr>
          <th scope="col">{t(OVERVIEW_WORDS.term)}</th>
          <th scope="col">{t(OVERVIEW_WORDS.before)}</th>
          <th scope="col">{t(OVERVIEW_WORDS.after)}</th>
        </tr>
      </thead>
      <tbody>
        {toldChanges(changes).map(({ place, before, after }, index) => (
          <tr key={index}>
            <th scope="row">{t(place)}</th>
            <td className="muted">{t(before)}</td>
            <td className="rules-new">{t(after)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
