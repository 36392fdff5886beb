import type { Answer, Client } from './client'

// Reads HTML as a user meets it: by role, name and text. JSX writes it regularly enough for patterns.

type Attributes = Record<string, string>

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }

const decode = (text: string) => text.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name])

function attributesOf(tag: string): Attributes {
  const pairs = [...tag.matchAll(/\s([\w:-]+)="([^"]*)"/g)]
  return Object.fromEntries(pairs.map(([, name, value]) => [name, decode(value)]))
}

/** The attributes of every element with this tag name, or of every element. */
export const elements = ({ text }: Pick<Answer, 'text'>, name = '[\\w-]+'): Attributes[] =>
  [...text.matchAll(new RegExp(`<${name}(\\s[^>]*)?>`, 'g'))].map(([tag]) => attributesOf(tag))

export const textOf = ({ text }: Pick<Answer, 'text'>): string =>
  decode(text.replace(/<[^>]*>/g, ' '))
    .replace(/\s+/g, ' ')
    .trim()

/** The titles of the todos that can be ticked, in order. */
export const rowsOf = (page: Pick<Answer, 'text'>): string[] =>
  elements(page)
    .filter(({ role }) => role === 'checkbox')
    .map((tick) => tick['aria-label'])

export const named = (page: Pick<Answer, 'text'>, label: string): Attributes | undefined =>
  elements(page).find((element) => element['aria-label'] === label)

export function linkTo(page: Answer, label: string): string | undefined {
  const links = page.text.match(/<a\s.*?<\/a>/gs) ?? []
  const text = links.find((text) => textOf({ text }) === label)
  return text && elements({ text }, 'a')[0].href
}

/** Where the form with this button posts. */
export function actionOf(page: Answer, button: string): string | undefined {
  const forms = page.text.match(/<form\s.*?<\/form>/gs) ?? []
  const text = forms.find((text) => textOf({ text }) === button)
  return text && elements({ text }, 'form')[0].action
}

/** The text that a control's `aria-describedby` points at. */
export function errorAbout(page: Answer, name: string): string {
  const control = elements(page).find((element) => element.name === name && element['aria-invalid'])
  const about = new RegExp(`<(\\w+)[^>]* id="${control?.['aria-describedby']}".*?</\\1>`, 's')
  return textOf({ text: about.exec(page.text)?.[0] ?? '' })
}

/** What a browser would send for the form with this id, untouched. */
export function fieldsOf(page: Answer, id: string): Record<string, string | string[]> {
  const text = new RegExp(`<form[^>]* id="${id}".*?</form>`, 's').exec(page.text)?.[0] ?? ''
  const fields: Record<string, string | string[]> = {}
  for (const { name, value = '', type, checked } of elements({ text }, 'input')) {
    if (type !== 'checkbox' && type !== 'radio') fields[name] = value
    else if (checked !== undefined) fields[name] = [fields[name] ?? [], value].flat()
  }
  for (const [whole, tag, content] of page.text.matchAll(/(<textarea[^>]*>)\n?(.*?)<\/textarea>/gs)) {
    if (!text.includes(whole) && attributesOf(tag).form !== id) continue
    fields[attributesOf(tag).name] = decode(content).replaceAll('\n', '\r\n')
  }
  for (const [select, tag] of text.matchAll(/(<select[^>]*>).*?<\/select>/gs)) {
    const options = elements({ text: select }, 'option')
    fields[attributesOf(tag).name] = (options.find((option) => 'selected' in option) ?? options[0]).value
  }
  return fields
}

/** The page that a form's redirect leads to. */
export async function follow(user: Client, sent: Promise<Answer>): Promise<Answer> {
  const { status, headers, text } = await sent
  if (status !== 303) throw new Error(`Expected a redirect, and got ${status}: ${textOf({ text })}`)
  return user.get(headers.location)
}

/** The rows of a view, through all of its More links. */
export async function everyRow(user: Client, path: string): Promise<string[]> {
  const page = await user.get(path)
  const more = linkTo(page, 'More')
  return [...rowsOf(page), ...(more ? await everyRow(user, more) : [])]
}

/** The part of a todo's page that follows its view. */
export const paneOf = ({ text }: Pick<Answer, 'text'>) => ({
  text: text.slice(text.indexOf('<section id="pane"')),
})
