import { homedir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readConfig } from '@/config'
import { parseEnvFile } from '@/env-file'

const read = (file: string | Buffer) => Object.fromEntries(parseEnvFile(Buffer.from(file)))

const ENCODINGS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-16 LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16 BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
}

test.each(Object.entries(ENCODINGS))('a file can be saved as %s, with any line ending', (_name, encode) => {
  const lines = ['DATABASE_URL=Zoë/牛奶.db', '  \t', '  # ours', 'PORT=80', '']
  for (const mark of ['', '\uFEFF']) {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(read(encode(mark + lines.join(ending)))).toEqual({ DATABASE_URL: 'Zoë/牛奶.db', PORT: '80' })
    }
  }
})

test.each([
  ['A="data\\new\\mine.db"', 'data\\new\\mine.db'],
  ['A="C:\\temp\\" # a folder', 'C:\\temp\\'],
  ["A='\\\\nas\\root'", '\\\\nas\\root'],
  ['A=C:\\Program Files\\new', 'C:\\Program Files\\new'],
  ['  export \t A = one two  ', 'one two'],
  ['A=1 # a "comment"', '1'],
  ['A=1#comment', '1'],
  ['A= # nothing', ''],
  ['A=" a # b " # c', ' a # b '],
  ['A=`it\'s "so"`', 'it\'s "so"'],
  ['A="say \\"so\\""', 'say "so"'],
  ["A=it's=$HOME", "it's=$HOME"],
  ['A="one\r\n# two\r\nthree="', 'one\n# two\nthree='],
  ['A=first\nA=last', 'last'],
])('%j is read as meant, and so is the next line', (line, value) => {
  expect(read(`${line}\nB="2"`)).toEqual({ A: value, B: '2' })
})

test.each([
  'hunter2',
  'PGPASSWORD: hunter2',
  'set PGPASSWORD=hunter2',
  '=hunter2',
  'PGPASSWORD="hunter2',
  'PGPASSWORD="hunter2\nPORT=80"',
  'PGPASSWORD="hunter2" too',
  'PGPASSWORD=“hunter2”',
  'PGPASSWORD=hunter2#3',
  'OIDC_CLIENT_SECRET=hunter2#3',
  Buffer.from('PGPASSWORD=hunter2é', 'latin1'),
  Buffer.from('PGPASSWORD=hunter2', 'utf16le'),
])('the line %j is refused by its number, and not repeated', (line) => {
  const file = Buffer.concat(['A="1\r\n2"\r\n\r\n', line, '\nB="2"'].map((part) => Buffer.from(part)))
  expect(() => read(file)).toThrow(/^Cannot read line 4 of \.env: (?!.*hunter2)/)
})

test('a comment can be in any code page', () => {
  expect(read(Buffer.from('# café\nA=1', 'latin1'))).toEqual({ A: '1' })
})

test.each(['\n', '\\n'])('origins can have %j between them', (between) => {
  const { corsOrigins } = readConfig(read(`CORS_ORIGINS="https://a.example${between}https://b.example"`))
  expect(corsOrigins).toEqual(['https://a.example', 'https://b.example'])
})

test.each([
  ['~/todo.db', join(homedir(), 'todo.db')],
  ['~\\todo.db', join(homedir(), 'todo.db')],
  ['sqlite:~/todo.db', join(homedir(), 'todo.db')],
  ['~todo 100%.db', '~todo 100%.db'],
  ['file:./todo.db?mode=rwc', './todo.db'],
  ['file:///srv/my%20todo.db', '/srv/my todo.db'],
  ['file://localhost/srv/todo.db', '/srv/todo.db'],
  ['file:///C:/data/todo.db', 'C:/data/todo.db'],
  ['sqlite:todo.db', 'todo.db'],
  ['SQLite://data/todo.db', 'data/todo.db'],
  ['sqlite:///./todo.db', './todo.db'],
  ['sqlite:///srv/todo.db', '/srv/todo.db'],
  ['sqlite:////srv/todo.db', '/srv/todo.db'],
  ['sqlite:///:memory:', ':memory:'],
  ['file:todo?mode=memory', ':memory:'],
  ['postgres://ann:a%20b@db/todo?sslmode=require', 'postgres://ann:a%20b@db/todo?sslmode=require'],
])('the database %s is %s', (DATABASE_URL, expected) => {
  expect(readConfig({ DATABASE_URL }).databaseUrl).toBe(expected)
})
