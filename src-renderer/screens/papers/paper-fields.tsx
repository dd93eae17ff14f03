import { useEffect, useState, type ReactNode } from 'react'
import { DateField, request, SelectField, toastProblem, useT, useToday } from '#renderer/kit/index.ts'
import { choicesMethod, PAPER_PICKS, type PaperChoices, type PaperInfo, type PaperRequest } from '#shared/api/papers.ts'
import { m } from '#shared/text/message.ts'

const TEXT = {
  date: m('Date', 'Data'),
  from: m('From', 'Od'),
  to: m('To', 'Do'),
  year: m('Year', 'Rok'),
  none: m('There is none yet', 'Jeszcze żadnych nie ma'),
}
/** A select takes an empty value for "nothing chosen yet", which differs from choosing to go without. */
const WITHOUT = '\u2014'

export function isComplete(paper: PaperInfo, asked: PaperRequest): boolean {
  const hasDates = paper.period === null || asked.date !== undefined
  return hasDates && paper.picks.every(({ pick, without }) => without !== null || asked[pick] !== undefined)
}

function useChoices(paper: PaperInfo, asked: PaperRequest): PaperChoices | undefined {
  const [choices, setChoices] = useState<PaperChoices>()
  const key = paper.picks.length > 0 ? JSON.stringify(asked) : null
  useEffect(() => {
    if (key === null) return undefined
    let isWanted = true
    request(choicesMethod, JSON.parse(key) as PaperRequest).then((got) => isWanted && setChoices(got), toastProblem)
    return () => {
      isWanted = false
    }
  }, [key])
  return choices
}

interface PaperFieldsProps {
  paper: PaperInfo
  asked: PaperRequest
  onChange: (asked: PaperRequest) => void
}

export function PaperFields({ paper, asked, onChange }: PaperFieldsProps): ReactNode {
  const t = useT()
  const thisYear = Number(useToday().slice(0, 4))
  const choices = useChoices(paper, asked)
  const years = new Set([asked.date?.slice(0, 4) ?? '', ...[-1, 0, 1, 2].map((ahead) => String(thisYear + ahead))])
  return (
    <>
      {(paper.period === 'date' || paper.period === 'range') && (
        <DateField
          label={paper.period === 'date' ? TEXT.date : TEXT.from}
          value={asked.date}
          onChange={(date) => onChange({ ...asked, date })}
        />
      )}
      {paper.period === 'range' && (
        <DateField label={TEXT.to} value={asked.to} onChange={(to) => onChange({ ...asked, to })} />
      )}
      {paper.period === 'year' && (
        <SelectField
          label={TEXT.year}
          options={[...years]
            .filter(Boolean)
            .toSorted()
            .map((year) => ({ value: year, label: year }))}
          value={asked.date?.slice(0, 4)}
          onChange={(year) => onChange({ ...asked, date: `${year}-01-01` })}
        />
      )}
      {paper.picks.map(({ pick, label, without }) => {
        const offered = (choices?.[pick] ?? []).map(({ value, label: words }) => ({ value, label: t(words) }))
        const value = asked[pick]
        const unlisted = value !== undefined && !offered.some((option) => option.value === value)
        // What is picked later depends on what was picked earlier, but for an instrument.
        const later = PAPER_PICKS.slice(PAPER_PICKS.indexOf(pick) + 1)
          .filter((name) => name !== 'instrument')
          .map((name) => [name, undefined] as const)
        return (
          <SelectField
            key={pick}
            label={label}
            placeholder={choices && offered.length === 0 ? TEXT.none : undefined}
            options={[
              ...(without ? [{ value: WITHOUT, label: without }] : []),
              ...(unlisted ? [{ value, label: value }] : []),
              ...offered,
            ]}
            value={value ?? WITHOUT}
            onChange={(chosen) =>
              onChange({ ...asked, ...Object.fromEntries(later), [pick]: chosen === WITHOUT ? undefined : chosen })
            }
          />
        )
      })}
    </>
  )
}
