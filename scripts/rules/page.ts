import { UNAMENDED_RULES } from '#shared/amendments/in-force.ts'
import { RULEBOOKS } from '#shared/rulebooks/index.ts'
import { ownCitation } from '#shared/rules/citations.ts'
import { CHAPTERS, explain, isOurRuling } from '#shared/rules/index.ts'
import type { Rule } from '#shared/rules/rule.ts'
import { RULEBOOK_IDS } from '#shared/vocabulary.ts'

const INTRODUCTION = `# The rules that Parkiet enforces

<!-- Made from src-shared/rules by \`node scripts/write-rules.ts\`. Edit it there. -->

Parkiet follows four rulebooks of the Polish Power Exchange (TGE). Each instrument is listed under one of them. This page
restates them in our own words and is not their official text. Refusals, duties, code and tests cite the ids below, and
the desk shows the same explanations in Polish and English. The hours, weekdays, limits and bands here are the rulebooks'
own; where the Board has amended one, the desk gives the figure in force and its resolution.

| called here | rulebook id | market | what is traded |
|---|---|---|---|
| EE | \`ee-2017\` | RPM | energy-efficiency rights (white certificates) |
| OZE | \`oze\` | RPM | renewable-energy rights (green certificates) |
| early OZE | \`oze-legacy\` | RPM | the same, in an early edition of which we have points 3.8 and 3.9 |
| RIF | \`rif-2017\` | RIF | futures on the TGe24 index |

**Our ruling** marks a decision that we took where the rulebooks are silent or contradict themselves. Our copy of the RIF
rulebook lacks the headings of §26 and §27, so those two numbers are inferred.`

function sources(rule: Rule): string {
  if (isOurRuling(rule.id)) return '**Our ruling** as a whole.'
  const places = RULEBOOK_IDS.flatMap((rulebook) => {
    const place = ownCitation(rule.id, rulebook, 'en')
    return place ? [`${RULEBOOKS[rulebook].shortName.en} ${place}`] : []
  })
  return `*${places.join('; ')}*`
}

function section(rule: Rule): string[] {
  const { text, ruling } = explain(rule, UNAMENDED_RULES)
  const ours = ruling ? [`**Our ruling.** ${ruling.finished.en}`] : []
  return [`### ${rule.id} ${rule.title.en}`, text.finished.en, ...ours, sources(rule)]
}

/** The text of docs/rules.md. */
export function rulesPage(): string {
  const chapters = CHAPTERS.flatMap((chapter) => [`## ${chapter.title.en}`, ...chapter.rules.flatMap(section)])
  return `${[INTRODUCTION, ...chapters].join('\n\n')}\n`
}
