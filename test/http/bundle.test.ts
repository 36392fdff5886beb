import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { packagePath } from '@/package-root'

const built = (file: string) => readFileSync(packagePath(`dist/${file}`), 'utf8')

test('the built server renders without AsyncLocalStorage, which would slow every promise', () => {
  const bundle = readdirSync(packagePath('dist')).map(built).join('\n')
  expect(bundle.match(/var alsProbed = \w+/g)).toEqual(['var alsProbed = true'])
})
