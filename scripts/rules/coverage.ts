import { RULE_IDS, type RuleId } from '#shared/rules/citations.ts'

/** The first argument of `it`, `test` or `describe`, also after a table, as in `it.each(rows)('name', …)`. */
const TEST_NAME =
  /(?:(?<![.\w])(?:it|test|describe)(?:\.(?:concurrent|sequential))?|\))\(\s*(['"`])((?:\\.|(?!\1).)*)\1/g
const COMMENT = /^\s*(?:\/\/|\/?\*).*$/gm
const RULES_LINE = /^# rules:(.*)$/m

/**
 * The rules that neither a running test's name nor a case's `# rules:` line cites. Ids in comments, assertions and
 * skipped tests do not count.
 */
export function untestedRules(testSources: readonly string[], cases: readonly string[] = []): RuleId[] {
  const names = testSources.flatMap((source) => [...source.replaceAll(COMMENT, '').matchAll(TEST_NAME)])
  const titles = [...names.map(([, , name]) => name), ...cases.map((text) => RULES_LINE.exec(text)?.[1])]
  const cited = new Set(titles.flatMap((title = '') => title.match(/\b[A-Z]+-\d+\b/g) ?? []))
  return RULE_IDS.filter((id) => !cited.has(id))
}
