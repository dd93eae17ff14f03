import { BaseSequencer, type TestSpecification } from 'vitest/node'

/** Short files that run for long. On a first run Vitest goes by size, and would leave them to the end. */
const LONG = /(hung-folder|simulation|weeks|drills|previews|restore\/record|fuzz|faults)[^/]*$/

const isLong = ({ moduleId }: TestSpecification): number => Number(LONG.test(moduleId))

/** Keeps each project's files together, since a worker is started anew for another project. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const byProject = Map.groupBy(await super.sort(files), ({ project }) => project.name)
    return [...byProject.values()].flatMap((own) => own.toSorted((a, b) => isLong(b) - isLong(a)))
  }
}
