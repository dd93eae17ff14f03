import { PAPER_GROUPS, PAPER_PICKS, type PaperInfo } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { m } from '#shared/text/message.ts'
import { inspectionPaper } from './inspection.ts'
import { membershipPapers } from './membership/index.ts'
import { otcPapers } from './otc/index.ts'
import type { Paper } from './paper.ts'
import { rehearsalPapers } from './rehearsal/index.ts'
import { whatIfPaper } from './replay/what-if.ts'
import { reports } from './reports/index.ts'
import { rifPapers } from './rif/index.ts'

const BLANK = m('Blank form', 'Pusty formularz')
const NO_SUCH_PAPER = m(
  'There is no paper “{name}”; “parkiet print --list” names them all.',
  'Nie ma dokumentu „{name}”; wszystkie wymienia „parkiet print --list”.',
)

const groups = Object.keys(PAPER_GROUPS)
const ofAreas = [...reports, ...otcPapers, ...rifPapers, ...membershipPapers, ...rehearsalPapers, whatIfPaper]

export const PAPERS: readonly Paper[] = [...ofAreas, inspectionPaper(ofAreas)].toSorted(
  (a, b) => groups.indexOf(a.group) - groups.indexOf(b.group),
)

export function paperNamed(name: string): Paper {
  const paper = PAPERS.find((each) => each.name === name)
  if (!paper) throw new Problem(NO_SUCH_PAPER, { name })
  return paper
}

export function infoOf({ name, title, about, group, formats, period, isMonthly, picks, blank }: Paper): PaperInfo {
  const offered = PAPER_PICKS.flatMap((pick) => {
    const picker = picks?.[pick]
    return picker ? { pick, label: picker.label, without: picker.without ?? (blank ? BLANK : null) } : []
  })
  return { name, title, about, group, formats, period: period ?? null, isMonthly: isMonthly ?? false, picks: offered }
}
