import { buildIfStale } from '../../scripts/setup/build.js'

export default buildIfStale
