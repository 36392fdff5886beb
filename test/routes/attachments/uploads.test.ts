import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import { expect, test } from 'vitest'
import { LIMITS, MEGABYTE } from '@/model/limits'
import { startApp } from '../../support/app'
import { attach, filenamesOf, filesOf, GIF, storedFiles, upload } from '../../support/files'
import { elements, named } from '../../support/html'

const NOTHING = { files: 0, parts: 0 }
const FORM = { 'Content-Type': 'multipart/form-data; boundary=edge' }

const filePart = (filename: string, text: string) =>
  `--edge\r\nContent-Disposition: form-data; name="file"; filename="${filename}"\r\n\r\n${text}\r\n`

async function withTodo(variables = {}) {
  const app = await startApp(variables)
  const { id } = await app.me.add('Boiler')
  /** An upload whose body the test sends by itself. */
  const begin = (headers = {}) =>
    request(`${app.url}/api/todos/${id}/attachments?filename=a`, { method: 'POST', headers }).on(
      'error',
      () => {},
    )
  const postForm = (body: string) => app.me.send('POST', `/todos/${id}/attachments`, { body, headers: FORM })
  return { app, me: app.me, id, begin, postForm }
}

test('a file comes back byte for byte, and is stored in parts', async () => {
  const { app, me, id } = await withTodo()
  const bytes = randomBytes(MEGABYTE + 1)
  const file = await attach(me, id, 'warranty.pdf', bytes)
  expect(file).toMatchObject({ filename: 'warranty.pdf', size: bytes.length, imageType: null })
  expect(await filesOf(me, id)).toEqual([file])
  expect((await me.get(file.url)).bytes.equals(bytes)).toBe(true)
  expect(await storedFiles(app)).toEqual({ files: 1, parts: 5 })
  expect(elements(await me.get('/'), 'i')).toContainEqual(expect.objectContaining({ title: 'Attachments' }))
})

test('only its content makes a file a picture, and all else is a download', async () => {
  const { me, id } = await withTodo()
  const download = 'application/octet-stream'
  for (const [filename, bytes, type] of [
    ['a.txt', GIF, 'image/gif'],
    ['b', Buffer.from('89504e470d0a1a0a00', 'hex'), 'image/png'],
    ['c', Buffer.from('ffd8ffe000', 'hex'), 'image/jpeg'],
    ['d', 'RIFF1234WEBPVP8 ', 'image/webp'],
    ['e.webp', 'RIFF1234WAVEfmt ', download],
    ['f.png', '<html><script>alert(1)</script>', download],
    ['g.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>', download],
  ]) {
    const { headers } = await me.get((await attach(me, id, filename, bytes)).url)
    expect(headers).toMatchObject({
      'content-type': type,
      'content-disposition': `${type === download ? 'attachment' : 'inline'}; filename="${filename}"`,
      'content-security-policy': expect.stringMatching(/^default-src 'none'.*; sandbox$/),
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    })
  }
  expect(elements(await me.get(`/todos/${id}`), 'img')).toHaveLength(4)
})

test('a file of any name can be saved safely', async () => {
  const { me, id } = await withTodo()
  for (const [given, kept] of [
    ['C:\\Users\\Zoë\\收据 (1).pdf', '收据 (1).pdf'],
    ['../../it\'s "x";\r\n.txt', 'it\'s "x";.txt'],
    ['bill\u202efdp.exe', 'billfdp.exe'],
    ['..\0', 'file'],
    [`${'😀'.repeat(300)}.txt`, `${'😀'.repeat(234)}…${'😀'.repeat(16)}.txt`],
  ]) {
    const { filename, url } = await attach(me, id, given)
    const disposition = (await me.get(url)).headers['content-disposition']
    const [, plain, full] = /^attachment; filename="([\w.-]+)"(?:; filename\*=UTF-8''([\w.%-]+))?$/.exec(
      disposition,
    )
    expect([filename, decodeURIComponent(full ?? plain)]).toEqual([kept, kept])
  }
})

test('a form attaches a file with no script, and leads back to the todo', async () => {
  const { me, id, postForm } = await withTodo()
  const here = `/todos/${id}?from=%2Ftoday`
  const from = `--edge\r\nContent-Disposition: form-data; name="from"\r\n\r\n${here}\r\n`
  const { status, headers } = await postForm(`${from}${filePart('Küche.txt', 'Tiles')}--edge--\r\n`)
  expect([status, headers.location]).toEqual([303, here])
  const [{ url }] = await filesOf(me, id)
  expect((await me.get(url)).text).toBe('Tiles')
  expect(named(await me.get(here), 'Remove Küche.txt')).toBeDefined()
})

test('a bad upload is refused with its cause, and leaves nothing', async () => {
  const { app, me, id, postForm } = await withTodo()
  expect((await upload(me, id, '')).json.fields).toHaveProperty('filename')
  expect((await upload(me, id, 'a', '')).json.error).toBe('That file is empty.')
  for (const body of [
    'No form at all',
    `${filePart('', '')}--edge--\r\n`,
    filePart('a', 'It never ends'),
    `${filePart('a', 'One')}${filePart('b', 'Two')}--edge--\r\n`,
  ]) {
    expect((await postForm(body)).status, body).toBe(422)
  }
  expect(await storedFiles(app)).toEqual(NOTHING)
})

test.each([
  [LIMITS.fileBytes + 1, '1000', 'at most 20 MB'],
  [100 * MEGABYTE, '1000', 'at most 20 MB'],
  [MEGABYTE + 1, '1', 'your 1 MB'],
])('%i bytes with a quota of %s MB are refused before any is sent', async (size, quota, words) => {
  const { begin } = await withTodo({ ATTACHMENT_QUOTA_MB: quota })
  const sending = begin({ 'Content-Length': size })
  sending.flushHeaders()
  const [answer] = await once(sending, 'response')
  expect([answer.statusCode, `${await answer.toArray()}`]).toEqual([413, expect.stringContaining(words)])
  sending.destroy()
})

test.each([
  ['a body', {}, '', '1000', LIMITS.fileBytes],
  ['a form', FORM, filePart('a', ''), '1', MEGABYTE],
])('%s of no stated length is refused once it is too large', async (_, headers, start, quota, most) => {
  const { app, begin } = await withTodo({ ATTACHMENT_QUOTA_MB: quota })
  const sending = begin(headers)
  sending.write(start)
  sending.write(Buffer.alloc(most + MEGABYTE))
  expect((await once(sending, 'response'))[0].statusCode).toBe(413)
  sending.destroy()
  expect(await storedFiles(app)).toEqual(NOTHING)
})

test.each([
  ['body', {}, ''],
  ['form', FORM, filePart('a', '')],
])('a %s that is cut off leaves nothing', async (_, headers, start) => {
  const { app, me, id, begin } = await withTodo()
  const sending = begin(headers)
  sending.write(start)
  sending.write(Buffer.alloc(MEGABYTE))
  await expect.poll(async () => (await storedFiles(app)).parts).toBeGreaterThan(1)
  sending.destroy()
  await expect.poll(() => storedFiles(app)).toEqual(NOTHING)
  expect(await filenamesOf(me, id)).toEqual([])
})

test('uploads at once cannot pass the quota together', async () => {
  const { app, me, id } = await withTodo({ ATTACHMENT_QUOTA_MB: '1' })
  const answers = await Promise.all([1, 2, 3, 4].map(() => upload(me, id, 'a', Buffer.alloc(MEGABYTE / 2))))
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 413, 413])
  expect((await storedFiles(app)).files).toBe(2)
})

test('with a quota of 0, nothing offers or takes a file', async () => {
  const { me, id } = await withTodo({ ATTACHMENT_QUOTA_MB: '0' })
  expect((await upload(me, id, 'a')).status).toBe(403)
  expect((await me.get(`/todos/${id}`)).text).not.toContain('Attach a file')
})
