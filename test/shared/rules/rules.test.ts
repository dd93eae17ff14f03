import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { citation, RULE_IDS } from '#shared/rules/citations.ts'
import { findRule, isOurRuling, RULES, searchRules } from '#shared/rules/index.ts'
import { searchFor } from '#shared/text/search.ts'
import { untestedRules } from '../../../scripts/rules/coverage.ts'
import { rulesPage } from '../../../scripts/rules/page.ts'

const plain = (text) => text?.replaceAll('\u00a0', ' ') ?? null
const ids = (rules) => rules.map((rule) => rule.id)

describe('citations', () => {
  it.each([
    ['HALT-2', 'oze', 'en', '§47a.2–3, §47b.1'],
    ['HALT-2', 'oze', 'pl', '§47a ust. 2–3, §47b ust. 1'],
    ['HALT-2', 'ee-2017', 'en', 'OZE §47a.2–3, §47b.1'],
    ['HALT-2', 'oze-legacy', 'en', 'OZE §47a.2–3, §47b.1'],
    ['HALT-2', 'rif-2017', 'en', '§39.2'],
    ['HALT-2', null, 'en', 'OZE §47a.2–3, §47b.1; RIF §39.2'],
    ['INS-2', 'rif-2017', 'en', null],
    ['NUM-2', 'ee-2017', 'en', 'annexes 1–3'],
    ['NUM-2', 'oze', 'pl', 'załączniki nr 1–3'],
    ['ORD-2', 'rif-2017', 'pl', '§25 ust. 1 e'],
    ['REG-1', null, 'en', 'EE §2, §6–7, §11, §15; OZE §2–7, §11, §16'],
    ['TIM-3', 'ee-2017', 'pl', '§17, §36'],
    ['MAT-1', 'oze-legacy', 'pl', 'pkt 3.8.7.2'],
    ['OTC-7', 'oze', 'en', null],
    ['HALT-5', 'oze', 'en', null],
    ['LIVE-1', null, 'pl', null],
    ['constructor', 'oze', 'en', null],
  ] as const)('of %s under %s in %s', (rule, rulebook, language, expected) => {
    expect(plain(citation(rule, rulebook, language))).toBe(expected)
  })
})

it('CLR-1: a duty of one market cites only that market’s rulebooks', () => {
  expect(plain(citation('CLR-1', null, 'en', 'RPM'))).toBe('EE §49; OZE §48')
})

describe('explanations', () => {
  it('cover every rule once, in order', () => {
    expect(ids(RULES)).toEqual(RULE_IDS)
  })

  it('tell our rulings from the rulebooks', () => {
    expect(isOurRuling('HALT-5')).toBe(true)
    expect(isOurRuling('AUC-4')).toBe(false)
    expect(findRule('AUC-4')?.ruling?.en).toContain('extreme prices')
    expect(findRule('AUC-9')).toBeUndefined()
  })

  it('are found by id, by § and by words typed without Polish letters', () => {
    expect(ids(searchRules(' ord-1 ', 'en'))).toEqual(['ORD-1'])
    expect(ids(searchRules('§ 47a', 'pl'))).toContain('HALT-2')
    expect(ids(searchRules('statyczne WIDELKI', 'pl'))[0]).toBe('BAND-1')
    expect(searchRules('no such words', 'pl')).toEqual([])
    expect(searchRules('', 'en')).toHaveLength(RULES.length)
  })

  it('match docs/rules.md (else run: node scripts/write-rules.ts)', () => {
    expect(readFileSync('docs/rules.md', 'utf8').replaceAll('\r\n', '\n')).toBe(rulesPage())
  })
})

it('searching finds figures as people type them', () => {
  for (const query of ['100000', '100 000', '25.40', '25,40']) {
    expect(searchFor(query)('100\u00a0000 praw po 25,40'), query).toBe(true)
  }
  expect(searchFor('25.41')('100\u00a0000 praw po 25,40')).toBe(false)
})

it('a rule counts as tested only when a running test is named after it', () => {
  // Spelt in pieces, so that this file does not itself pass for a test of these rules.
  const call = (callee, name) => `${callee}(${JSON.stringify(name)}, () => {})`
  const untested = untestedRules([
    call('it', 'ORD-10: caps an order'),
    call('describe', 'TIM-2, TIM-3'),
    call('it.each([row(1)])', 'AUC-2 %s'),
    call('it.skip', 'NUM-1'),
    `// ${call('it', 'NUM-2')}`,
    call('expect(rule).toBe', 'NUM-3'),
  ])
  expect(RULE_IDS.filter((id) => !untested.includes(id))).toEqual(['TIM-2', 'TIM-3', 'ORD-10', 'AUC-2'])
})

it('a case counts for the rules of its “# rules:” line, and not for those that it only mentions', () => {
  const untested = untestedRules([], ['# Unlike NUM-1.\n# rules: ORD-1, ORD-8\n{"note":"NUM-2"}\n'])
  expect(RULE_IDS.filter((id) => !untested.includes(id))).toEqual(['ORD-1', 'ORD-8'])
})
