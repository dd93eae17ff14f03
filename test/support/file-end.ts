// Test files share a process, and so these helpers' modules: a hook at the top of one would serve only the first file.

/** Uncaught errors and breaches of the content policy, in any page. They fail the test that is running. */
export const pageFaults: string[] = []

export const fileEndings: (() => unknown)[] = []

/** Runs `end` after the last test of the running file. */
export const onFileFinished = (end: () => unknown): void => void fileEndings.push(end)
