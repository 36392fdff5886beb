import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { packagePath } from '@/package-root'
import { startApp } from '../support/app'
import { freshDatabaseUrl } from '../support/database'
import { numbered } from '../transfer/requests'

/** The built command, run in a folder that holds these files. */
async function commandWith(files: Record<string, string>, url?: string) {
  const database = url ? undefined : await freshDatabaseUrl()
  const cwd = mkdtempSync(join(tmpdir(), 'tickbox-transfer-'))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  onTestFinished(async () => {
    rmSync(cwd, { recursive: true })
    await database?.drop()
  })
  const env = { ...process.env, DATABASE_URL: url ?? database?.url }
  const tickbox = (line: string, input = '') =>
    spawnSync(process.execPath, [packagePath('dist/cli.js'), ...line.split(' ')], {
      cwd,
      env,
      input,
      encoding: 'utf8',
    })
  return { tickbox, cwd }
}

test('I can try, import, export and undo a big file before the server has ever run', async () => {
  const { tickbox, cwd } = await commandWith({ 'big.txt': numbered(3000, ' +Work') })
  expect(tickbox('import big.txt --dry-run').stdout).toContain('Would import 3,000 todos and 1 new list')
  const { stdout } = tickbox('import big.txt')
  expect(stdout).toContain('Imported 3,000 todos')

  tickbox('export --list work --output out.txt')
  expect(readFileSync(join(cwd, 'out.txt'), 'utf8').trim().split('\n')).toHaveLength(3000)
  expect(tickbox(/undo-import \S+/.exec(stdout)?.[0] ?? '').stdout).toBe('Removed 3,000 todos.\n')
  expect(JSON.parse(tickbox('export').stdout)).toMatchObject({ lists: [{ inbox: true }], todos: [] })
})

test('each mistake gets one sentence that says what to do', async () => {
  const { tickbox } = await commandWith({ 'a.csv': 'Task,Due\nPay,03/04/2027\n' })
  const mistakes = {
    export: 'There is no Tickbox database',
    'import a.csv': 'Give it with --date-order.',
    'import a.csv --date-order ymd': '--date-order must be one of dmy, mdy.',
    'import missing.csv': 'Cannot read missing.csv: no such file',
    'import .': 'it is a folder',
    'undo-import zz': 'too old to undo',
    'export --list Nowhere': 'There is no list called "Nowhere".',
    'export --output no/such.json': 'Cannot write no/such.json',
  }
  for (const [line, sentence] of Object.entries(mistakes)) {
    expect(tickbox(line)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(sentence) })
  }
  expect(tickbox('import a.csv --date-order mdy --dry-run').stdout).toContain('[ ] Pay (Inbox, 2027-03-04)')
})

test('with several users I name one, who can undo the import from Settings', async () => {
  const app = await startApp()
  await app.setUp('ana')
  const ben = await app.addUser('ben')
  const { tickbox } = await commandWith({}, app.databaseUrl)
  expect(tickbox('import -', 'Milk').stderr).toContain('--user NAME')
  tickbox('import - --user Ben', 'Milk')
  expect(await ben.titles()).toEqual(['Milk'])

  await ben.post(/action="([^"]+\/undo)"/.exec((await ben.get('/settings/import')).text)?.[1] ?? '')
  expect(await ben.titles()).toEqual([])
})
