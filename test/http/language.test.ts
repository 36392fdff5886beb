import { expect, test } from 'vitest'
import { Language } from '@/i18n/language'
import { startApp } from '../support/app'

test("a browser gets the first language that it asks for, by its full tag or the tag's start", async () => {
  const app = await startApp({}, { languages: [new Language('de', {}), new Language('zh-Hans', {})] })
  await app.setUp()
  const wishes = {
    'de-AT,en;q=0.5': 'de',
    'en-US,de;q=0.5': 'en',
    'ja,en;q=0.2,de;q=0.8': 'de',
    'zh-hans': 'zh-Hans',
    'de;q=0,*': 'en',
  }
  for (const [wish, tag] of Object.entries(wishes)) {
    expect((await app.visitor({ 'Accept-Language': wish }).get('/login')).text, wish).toContain(
      `<html lang="${tag}"`,
    )
  }
})
