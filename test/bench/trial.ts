import { TRIALS } from './trials.ts'

const [name, ...parameters] = JSON.parse(process.argv[2]!)
console.log(JSON.stringify(await Reflect.apply(Reflect.get(TRIALS, name), undefined, parameters)))
