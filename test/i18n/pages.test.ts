import { expect, test } from 'vitest'
import { PSEUDO } from '../support/pseudo-language'
import { tour } from '../support/tour'
import { latinWords } from './words'

const PROPER_NAMES = 'Tickbox Homelab iCalendar todo txt'
const TYPED_ON_THE_TOUR = `ana ben Home Attic Dinner Menu Insurance Bins Plants Piano Gate Roof Script
  Blue folder food pets jobs dates csv Garden Beds Weed Urgent`

const PAGES_WITH_A_COMMENT = ['todo', 'todo-view-only', 'todo-refused', 'todo-comments']

/** Words that are data on one page, and would be a missed sentence on any other. */
const DATA_ON: Record<string, string> = {
  ...Object.fromEntries(PAGES_WITH_A_COMMENT.map((name) => [name, 'is bringing pudding'])),
  // The names of webhook events, and a mail address.
  notifications: 'reminder created updated completed deleted comment',
  'mail-confirm': 'example org',
  'mail-confirmed': 'example org',
  'mail-stop': 'example org',
  chips: 'every friday am p',
}

test('someone who reads another language meets no English on any page, or in any answer to htmx', async () => {
  const { pages, answers } = await tour({ 'Accept-Language': 'qps' }, { languages: [PSEUDO] })
  for (const [name, { text }] of [...Object.entries(pages), ...Object.entries(answers)]) {
    const allowed = `${PROPER_NAMES} ${TYPED_ON_THE_TOUR} ${DATA_ON[name] ?? ''}`.split(/\s+/)
    expect.soft(text, name).toMatch(/\p{Script=Greek}/u)
    expect
      .soft(
        latinWords(text)
          .filter((word) => !allowed.includes(word))
          .join(' '),
        name,
      )
      .toBe('')
  }
})

test('English is noticed in text, labels, placeholders and templates', () => {
  const html = '<p class="a">One</p><input aria-label="Two" placeholder="Three"/><template>Four</template>'
  expect(latinWords(html).sort()).toEqual(['Four', 'One', 'Three', 'Two'])
})
