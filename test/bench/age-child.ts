// One step of the age benchmark, in a process of its own. It runs from the source, where it finds its workers.
import { writeAged } from './age-files.ts'
import { longestTurns, lookAndSearch, turnsBesideReports } from './age-trial.ts'
import { previews } from './previews.ts'

export const STEPS = { writeAged, lookAndSearch, longestTurns, turnsBesideReports, previews }

const [name, ...parameters] = JSON.parse(process.argv[2]!)
console.log(JSON.stringify(await Reflect.apply(Reflect.get(STEPS, name), undefined, parameters)))
