import './rules.css'
import type { ReactNode } from 'react'
import { Day, Panel, useT } from '#renderer/kit/index.ts'
import { OVERVIEW_WORDS, overviewOn, tellScopeTitle, type OverviewLine } from '#shared/amendments/overview.ts'
import { m } from '#shared/text/message.ts'
import type { IsoDate } from '#shared/time.ts'
import { useAmendments } from './use-amendments.ts'
import { amendmentRoute } from './words.ts'

const TEXT = {
  table: m('The rules in force', 'Obowiązujące zasady'),
  setBy: m('Since, by resolution', 'Od dnia, uchwałą'),
}

function Line({ line: { term, value, own, sources, coming } }: { line: OverviewLine }): ReactNode {
  const t = useT()
  return (
    <tr>
      <th scope="row">{t(term)}</th>
      <td className={sources.length > 0 ? 'rules-new' : undefined}>{t(value)}</td>
      <td>
        {sources.length === 0 && <span className="muted">—</span>}
        {sources.map(({ id, from, resolution }) => (
          <div key={id}>
            <Day date={from} />, <a href={amendmentRoute(id)}>{resolution}</a>
          </div>
        ))}
      </td>
      <td className="muted">{t(own)}</td>
      <td>
        {coming.map(({ told, source }) => (
          <div key={source.id}>
            <a href={amendmentRoute(source.id)} title={source.resolution}>
              {t(told)}
            </a>
          </div>
        ))}
      </td>
    </tr>
  )
}

export function TermsTable({ date }: { date: IsoDate }): ReactNode {
  const t = useT()
  const scopes = Map.groupBy(overviewOn(useAmendments(), date), ({ scope }) => scope)
  const headings = [OVERVIEW_WORDS.term, OVERVIEW_WORDS.value, TEXT.setBy, OVERVIEW_WORDS.own, OVERVIEW_WORDS.coming]
  return (
    <Panel flush grow>
      <div className="table-frame">
        <div className="table-scroller" tabIndex={0}>
          <table className="table rules-terms" aria-label={t(TEXT.table)}>
            <thead>
              <tr>
                {headings.map((heading) => (
                  <th key={heading.en} scope="col">
                    {t(heading)}
                  </th>
                ))}
              </tr>
            </thead>
            {[...scopes].map(([scope, lines]) => (
              <tbody key={scope} aria-label={t(tellScopeTitle(scope))}>
                <tr>
                  <th scope="rowgroup" colSpan={headings.length}>
                    {t(tellScopeTitle(scope))}
                  </th>
                </tr>
                {lines.map((line) => (
                  <Line key={line.term.finished.en} line={line} />
                ))}
              </tbody>
            ))}
          </table>
        </div>
      </div>
    </Panel>
  )
}
