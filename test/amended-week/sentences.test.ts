import { globSync, readFileSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { openDuties } from '#main/engine/duties/reconcile.ts'
import { PAPERS } from '#main/papers/catalogue.ts'
import { compose, composeBlank, missingPick } from '#main/papers/compose.ts'
import type { PaperDocument } from '#main/papers/document.ts'
import type { Paper, Params } from '#main/papers/paper.ts'
import { renderHtml } from '#main/papers/render/html.ts'
import { wordingUnder } from '#main/rehearsal/drills/figures.ts'
import { shippedDrills } from '#main/rehearsal/drills/library.ts'
import type { StoredVenue } from '#main/store/stored-venue.ts'
import { rulesOn, UNAMENDED_RULES, type Rules } from '#shared/amendments/in-force.ts'
import { termRows } from '#shared/amendments/rows.ts'
import { PAPER_PICKS } from '#shared/api/papers.ts'
import { Problem } from '#shared/problem.ts'
import { tellRefusal } from '#shared/refusals/index.ts'
import { explain, RULES } from '#shared/rules/index.ts'
import { tellDuty, tellEvent, tellNotice, unitsOf } from '#shared/story/index.ts'
import { formatTime } from '#shared/text/format.ts'
import { LANGUAGES, type Sentence } from '#shared/text/message.ts'
import { readInstant } from '#shared/time.ts'
import { venueOf } from '#test/papers/venue.ts'
import { OLD_FIGURES, oldFiguresIn } from './old-figures.ts'
import { DATES, FOUNDING, FROM_MIDWEEK, RESOLUTIONS, TO_MIDWEEK } from './week.ts'

const inBoth = (...told: (Sentence | null)[]) =>
  told
    .flatMap((each) => (each ? Object.values(each.finished) : []))
    .join('\n')
    .replaceAll('\u00a0', ' ')

const explanations = (rules: Rules) =>
  RULES.map((rule) => {
    const { text, ruling } = explain(rule, rules)
    return `${rule.title.en}\n${rule.title.pl}\n${inBoth(text, ruling)}`
  })

describe('AMD-4: a week in which every term is amended', () => {
  let venue: StoredVenue
  const said = { refusals: new Map<string, string>(), duties: new Set<string>(), events: new Set<string>() }

  beforeAll(() => {
    venue = venueOf(FOUNDING)
    const unitOf = unitsOf(venue.state.instruments.values().map(({ listing }) => listing))
    for (const { at, expect: expected, ...command } of [...TO_MIDWEEK, ...FROM_MIDWEEK]) {
      // The clock goes first, so that the duty which the command does is seen too.
      for (const step of [{ cmd: 'wait' }, command]) {
        const { today, now } = venue.state
        const { events, refusal } = venue.execute({ command: step, at: at ? readInstant(at, today)! : now })
        const wanted = step === command && expected ? expected : {}
        expect({ refused: refusal?.code }, JSON.stringify({ command, refusal })).toEqual(wanted)
        if (refusal) said.refusals.set(refusal.reason, inBoth(tellRefusal(refusal)))
        for (const event of events) {
          said.events.add(inBoth(tellEvent(event, unitOf)))
          if (event.type === 'notice.drafted') said.events.add(JSON.stringify(tellNotice(event.notice)))
        }
        for (const duty of openDuties(venue.state)) {
          const { title, line } = tellDuty(duty)
          const due = duty.dueAt === null || duty.kind === 'get-figures' ? '' : formatTime(duty.dueAt)
          said.duties.add(`${duty.kind} ${due} ${inBoth(title, line)}`)
        }
      }
    }
    venue.commit()
  })

  test('no term keeps the rulebook’s value, and all four jobs are done', () => {
    const { amendments, records } = venue.state
    const kept = termRows(rulesOn(amendments, DATES[0]!)).filter(
      ({ value, own }) => JSON.stringify(value) === JSON.stringify(own),
    )
    // The new code was added to one rulebook.
    expect(kept).toMatchObject([{ scope: 'oze', term: 'codes' }])
    expect(records.suspensions.find('Z-1')?.status).toBe('lifted')
    expect(['F-1', 'F-2', 'F-3'].map((id) => records.deals.find(id)?.status)).toEqual([
      'accepted',
      'removed',
      'accepted',
    ])
    expect(records.shortfalls.find('N-1')?.status).toBe('covered')
    expect(['B-1', 'B-2'].map((id) => records.cases.find(id)?.status)).toEqual(['late', 'cancelled'])
  })

  test('each refusal names its resolution, and no refusal, duty, event or notice has an old figure', () => {
    const { refusals, duties, events } = said
    expect([...refusals.values(), ...duties, ...events].flatMap(oldFiguresIn)).toEqual([])
    const unnamed = [...refusals].filter(([, text]) => !/resolution 4\d\/2017[^]*uchwała 4\d\/2017/.test(text))
    // That one gives the phase, and no figure.
    expect(unnamed.map(([reason]) => reason)).toEqual(['instrument-closed'])
    expect([...duties].find((duty) => duty.startsWith('accept-deals'))).toContain('14:43')
    expect([...duties].join()).toMatch(/publish-results 14:39.*hand-over 16:23/s)
    expect([...duties].find((duty) => duty.startsWith('notify-parties'))).toMatch(/19 minutes.*43\/2017/)
  })

  test('the explanations have the figures in force', () => {
    const rules = rulesOn(venue.state.amendments, DATES[0]!)
    expect(explanations(rules).flatMap(oldFiguresIn)).toEqual([])
    const all = explanations(rules).join('\n')
    for (const figure of [
      'sesje są w poniedziałki i czwartki, a transakcje pozasesyjne we wtorki i środy',
      'Further days off: 31.12 (RPM); Good Friday (RIF)',
      'The fixing is at 10:37',
      '09:13–15:11',
      'from 08:21 to 14:09',
      'by 14:53 (EE, OZE, early OZE) or 14:39 (RIF)',
      'between 14:13 and 15:43',
      'EE: 777 000 rights (777 toe)',
      'The Board has added PMEF_X (EE)',
      'do 7 godzin',
      'po upływie 23 minut',
      'within 19 minutes',
      'within 8.5%',
      '1,1% (rok), 2,3% (kwartał) albo 3,7% (miesiąc)',
      '7 kontraktów na rok, 23 kontrakty na kwartał',
    ])
      expect(all).toContain(figure)
    const sources = RULES.flatMap((rule) =>
      explain(rule, rules).sources.map(({ resolution }) => `${rule.id} ${resolution}`),
    )
    expect(sources).toEqual(
      expect.arrayContaining(['TIM-3 41/2017', 'TIM-3 43/2017', 'INS-1 42/2017', 'OTC-5 41/2017']),
    )
  })

  test('every shipped drill has all its figures filled in, and none is an old one', () => {
    const rules = rulesOn(venue.state.amendments, DATES[0]!)
    const told = shippedDrills().drills.map(({ briefing, wording }) => {
      const { text } = wordingUnder(rules, wording)
      // The catalogue shows the title and the summary before a venue is chosen.
      return inBoth(briefing.title, briefing.summary, text)
    })
    expect(told.flatMap(oldFiguresIn)).toEqual([])
    expect(told.filter((words) => words.includes('{'))).toEqual([])
    expect(told.join()).toMatch(/fixing is at 10:37 \(resolution 41\/2017\)/)
  })

  /** With each choice that the desk offers, and without those that are optional. */
  function variants(paper: Paper, date: string): Params[] {
    // A narrowed list says nothing that the whole one does not.
    if (paper.picks?.instrument) return [{ date, to: date }]
    return PAPER_PICKS.reduce<Params[]>(
      (all, pick) =>
        all.flatMap((params) => [
          params,
          ...(paper.picks?.[pick]?.choices(venue.state, params) ?? []).map(({ value }) => ({
            ...params,
            [pick]: value,
          })),
        ]),
      [{ date, to: date }],
    ).filter((params) => paper.blank || !missingPick(paper, params))
  }

  test('no paper or blank form has an old figure', async () => {
    const texts = new Map<string, string>()
    // The paper of the rules themselves sets the rulebooks' values beside those in force; a debrief needs a drill.
    const papers = PAPERS.filter(({ name, group }) => name !== 'rules-in-force' && group !== 'rehearsal')
    for (const paper of papers) {
      for (const params of (paper.period && paper.period !== 'year' ? DATES : DATES.slice(0, 1)).flatMap((date) =>
        variants(paper, date),
      )) {
        // Some choices have no such paper, such as the decision of a case that came too late.
        const document = await compose(venue, paper, params).catch((error: unknown) => {
          if (!(error instanceof Problem)) throw error
        })
        if (document) texts.set(paper.name, (texts.get(paper.name) ?? '') + textOf(document))
      }
    }
    expect([...texts].flatMap(([name, text]) => oldFiguresIn(text).map((found) => `${name}: ${found}`))).toEqual([])
    expect(papers.map(({ name }) => name).filter((name) => !texts.has(name))).toEqual([])
    expect(texts.get('otc-fax-form')).toContain('od 09:43 i przed 14:13 (uchwała 41/2017)')
    expect(texts.get('outage-pack')).toContain(
      'From 14:13, with the tray empty, run the acceptance; it is due by 14:43',
    )
    expect(texts.get('cancellation-request')).toContain('within 23 minutes of the trade (resolution 43/2017)')
    expect(texts.get('calendar')).toContain('01.06.2017 RPM Session days: Mondays and Thursdays resolution 41/2017')
    for (const resolution of Object.values(RESOLUTIONS)) expect(texts.get('protocol')).toContain(resolution)
  })

  test('a blank form tells of a coming amendment, and a filled one keeps the hours of its day', async () => {
    const set = { otcTo: '12:19' }
    const command = {
      cmd: 'amendment.record',
      by: 'board',
      id: 'Z',
      ref: '50/2017',
      market: 'RPM',
      from: '2017-07-03',
      reason: 'Lato',
      set,
    }
    expect(venue.execute({ command, at: venue.state.now }).refusal).toBeNull()
    const form = PAPERS.find(({ name }) => name === 'otc-fax-form')!
    expect(textOf(composeBlank(form, venue))).toMatch(
      /before 14:13.*From 03.07.2017: from 09:43 and before 12:19 .*50\/2017/,
    )
    venue.execute({ command: { cmd: 'wait' }, at: readInstant('2017-07-03T08:00', null)! })
    expect(textOf(composeBlank(form, venue))).not.toContain('14:13')
    expect(textOf(await compose(venue, form, { id: 'F-1', date: DATES[0]!, to: DATES[0]! }))).toContain('before 14:13')
    expect(textOf(composeBlank(form, null))).toContain('from 09:30 and before 13:30,')
  })
})

/** In both languages. A chart's axis has whole hours, whatever the rules. */
function textOf({ blocks, ...document }: PaperDocument): string {
  const words = { ...document, blocks: blocks.filter(({ type }) => type !== 'chart') }
  return LANGUAGES.map((language) => new TextDecoder().decode(renderHtml(words, language)))
    .join('')
    .replaceAll(/<style>[^]*?<\/style>|<[^>]+>/g, ' ')
    .replaceAll(/\s+/g, ' ')
}

test('AMD-4: the search knows each old figure, since it finds them all in the unamended explanations', () => {
  const all = explanations(UNAMENDED_RULES).join('\n')
  const unseen = Object.entries(OLD_FIGURES).flatMap(([name, figure]) => (figure.test(all) ? [] : name))
  // The explanations say "a minute later".
  expect(unseen).toEqual(['11:01'])
})

test('AMD-4: no message in the source has an amendable figure written in, even one that the week never shows', () => {
  const MESSAGE = /\bm\(\s*(['"`])((?:(?!\1).)*)\1,\s*(['"`])((?:(?!\3).)*)\3/g
  const SHOWS_A_FORMAT = /such as|write it as|np\. |zapisz (?:je|ją) jako/
  const messages = globSync('src-*/**/*.{ts,tsx}').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(MESSAGE)].flatMap(([, , en = '', , pl = '']) => [
      { file, text: en },
      { file, text: pl },
    ]),
  )
  expect(messages.length).toBeGreaterThan(5000)
  const found = messages.flatMap(({ file, text }) =>
    SHOWS_A_FORMAT.test(text)
      ? []
      : [...oldFiguresIn(text), ...(/14:30|16:00/.exec(text) ?? [])].map((words) => `${file}: ${words}`),
  )
  expect(found).toEqual([])
})
