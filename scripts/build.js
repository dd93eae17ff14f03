import { buildIfStale } from './setup/build.js'

buildIfStale()
