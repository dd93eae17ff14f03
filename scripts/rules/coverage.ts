import { RULE_IDS, type RuleId } from '#shared/rules/citations.ts'

/** The first argument of `it`, `test` or `describe`, also after a table, as in `it.each(rows)('name', …)`. */
const TEST_NAME =
  /(?:(?<![.\w])(?:it|test|describe)(?:\.(?:concurrent|sequential))?|\))\(\s*(['"`])((?:\\.|(?!\1).)*)\1/g
const COMMENT = /^\s*(?:\/\/|\/?\*).*$/gm

/** The rules that no name of a running test cites. Ids in comments, assertions and skipped tests do not count. */
export function untestedRules(testSources: readonly string[]): RuleId[] {
  const names = testSources.flatMap((source) => [...source.replaceAll(COMMENT, '').matchAll(TEST_NAME)])
  const cited = new Set(names.flatMap(([, , name = '']) => name.match(/\b[A-Z]+-\d+\b/g) ?? []))
  return RULE_IDS.filter((id) => !cited.has(id))
}
