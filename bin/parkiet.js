#!/usr/bin/env node
import { existsSync } from 'node:fs'
import module from 'node:module'
import { join } from 'node:path'
import { cacheFolder, onNewEnoughNode } from './node-runtime.js'

const cli = new URL('../out/main/cli.js', import.meta.url)

await onNewEnoughNode(async () => {
  if (!existsSync(cli)) {
    console.error('Parkiet has not been built yet: run “npm run build” in its folder.')
    process.exit(2)
  }
  module.enableCompileCache(join(cacheFolder(), 'compiled'))
  await import(cli.href)
})
