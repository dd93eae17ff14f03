import { buildIfStale } from './setup/build.js'
import { script } from './setup/script.js'

await script(buildIfStale)
