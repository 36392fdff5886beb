import { expect, test } from 'vitest'
import { startApp } from '../support/app'
import { open, pane, violations } from '../support/browser'
import { attach, filenamesOf, GIF } from '../support/files'

const NOTE = { name: 'note.txt', mimeType: 'text/plain', buffer: Buffer.from('Some words') }

async function openTodo(options = {}) {
  const { me } = await startApp({ ATTACHMENT_QUOTA_MB: '1' })
  const { id } = await me.add('Boiler')
  const page = await open(me, `/todos/${id}`, options)
  return { me, id, page, link: (name: string) => pane(page).getByRole('link', { name }) }
}

test('files are picked, dropped and pasted, show up live, and come back by Undo', async () => {
  const { me, id, page, link } = await openTodo({ expectedErrors: /413/ })
  await page.waitForFunction(() =>
    performance.getEntriesByType('resource').some(({ name }) => /attach/.test(name)),
  )
  await attach(me, id, 'dot.gif', GIF)
  await page.waitForFunction(() => document.querySelector('#attachments img')?.naturalWidth === 1)

  const chooser = page.waitForEvent('filechooser')
  await pane(page).getByText('Attach a file').click()
  await (await chooser).setFiles(NOTE)
  await link('note.txt').waitFor()
  const hand = (how: string, size: number) =>
    pane(page).evaluate(
      (element, { how, size }) => {
        const data = new DataTransfer()
        data.items.add(new File([new Uint8Array(size)], `${how}.bin`))
        const init = { bubbles: true, dataTransfer: data, clipboardData: data }
        element.dispatchEvent(how === 'drop' ? new DragEvent(how, init) : new ClipboardEvent(how, init))
      },
      { how, size },
    )
  await hand('drop', 10)
  await hand('paste', 10)
  await link('paste.bin').waitFor()
  await hand('drop', 19_000_000)
  await page.getByText('does not fit in your 1 MB').waitFor()
  expect(await violations(page)).toEqual([])

  await page.getByRole('button', { name: 'Remove note.txt' }).click()
  await link('note.txt').waitFor({ state: 'detached' })
  await page.getByRole('button', { name: 'Undo' }).click()
  const download = page.waitForEvent('download')
  await link('note.txt').click()
  expect((await download).suggestedFilename()).toBe('note.txt')
  expect(await filenamesOf(me, id)).toEqual(['dot.gif', 'note.txt', 'drop.bin', 'paste.bin'])
})

test('a file is attached with JavaScript off', async () => {
  const { me, id, page, link } = await openTodo({ javaScriptEnabled: false })
  await pane(page).getByText('Attach a file').click()
  await page.getByLabel('A file of up to 20 MB').setInputFiles(NOTE)
  await page.getByRole('button', { name: 'Upload' }).click()
  await link('note.txt').waitFor()
  expect(await filenamesOf(me, id)).toEqual(['note.txt'])
})
