import { find, findAll, listen } from '../dom'
import { onRequest, onSwap, post } from '../htmx/htmx'
import type { PageRequest } from '../htmx/phases'
import { sendAsPageCloses } from '../offline/service-worker'
import { loadItems, saveItems } from '../tab-storage'

// An open todo's title and notes save themselves. A field is `data-dirty`, and so safe from morphs, while it has
// the focus or unsaved text. The attribute's value tells the stylesheet what to say in place of "Saved".

const FIELD = '[data-autosave]'
const PAUSE_MS = 700
const RETRY_MS = 5000
/** Browsers allow 64 KB for all of a page's beacons together. */
const LARGEST_BEACON = 30_000

interface Edit {
  field: HTMLTextAreaElement
  form: HTMLFormElement
  /** The text that the server is known to have had. */
  saved: string
  /** The text that was sent last, until the server confirms it. */
  sent?: string
  /** How many saves are on their way. */
  pending: number
  timer?: ReturnType<typeof setTimeout>
}

const edits = new Map<Element, Edit>()

export function startAutosave(): void {
  listen('focusin', FIELD, editOf)
  listen<'input', HTMLTextAreaElement>('input', FIELD, (field) => saveSoon(editOf(field)))
  listen<'focusout', HTMLTextAreaElement>('focusout', FIELD, (field) => save(editOf(field)))
  listen('click', '[data-resolve]', resolve)
  onRequest('finish', finishSave)
  onSwap('before', ({ request }) => request && !request.isWrite && edits.forEach(save))
  onSwap('after', () => {
    edits.forEach(dropIfClosed)
    resumeDrafts()
  })
  document.addEventListener('visibilitychange', () => edits.forEach(save))
  // An ordinary request may end with the page.
  addEventListener('pagehide', () => edits.forEach(saveAsPageCloses))
  addEventListener('beforeunload', (event) => [...edits.values()].some(wouldBeLost) && event.preventDefault())
  resumeDrafts()
}

function editOf(field: HTMLTextAreaElement): Edit {
  // Every pane that has these fields has this form.
  const form = find('#autosave') as HTMLFormElement
  const edit = edits.get(field) ?? { field, form, saved: field.defaultValue, pending: 0 }
  edits.set(field, edit)
  field.dataset.dirty ??= ''
  return edit
}

/** As the server will store it. */
const textOf = ({ field: { name, value } }: Edit): string =>
  name === 'title' ? value.replace(/\s*\n\s*/g, ' ').trim() : value

const isSaved = (edit: Edit): boolean => edit.sent === undefined && textOf(edit) === edit.saved

function saveSoon(edit: Edit): void {
  edit.field.dataset.dirty = 'saving'
  keepDraft(edit)
  clearTimeout(edit.timer)
  // A title that has been cleared is about to be typed again.
  if (!textOf(edit) && edit.field.name === 'title') edit.field.dataset.dirty = 'failed'
  else edit.timer = setTimeout(() => edit.pending > 0 || save(edit), PAUSE_MS)
}

function save(edit: Edit): void {
  const { field, form } = edit
  const isAnswered = edit.pending > 0 || field.dataset.dirty === 'refused'
  clearTimeout(edit.timer)
  if (isSaved(edit)) settle(edit)
  else if (form.isConnected && !(isAnswered && textOf(edit) === edit.sent)) {
    const fields = fieldsOf(edit)
    Object.assign(edit, { sent: textOf(edit), pending: edit.pending + 1 })
    field.dataset.dirty = 'saving'
    keepDraft(edit)
    post(form, form.action, fields)
  }
}

/** A save replaces the one before it, whose fate may be unknown. The server takes either as its base. */
function fieldsOf(edit: Edit): Record<string, string> {
  const { field, saved, sent, pending } = edit
  const [base, other] = pending > 0 ? [sent, saved] : [saved, sent]
  const asBase = (text?: string): string => JSON.stringify({ [field.name]: text })
  return { [field.name]: textOf(edit), base: asBase(base), otherBase: asBase(other) }
}

function saveAsPageCloses(edit: Edit): void {
  if (!isSaved(edit)) sendAsPageCloses(edit.form.action, new URLSearchParams(fieldsOf(edit)))
}

function wouldBeLost(edit: Edit): boolean {
  const isTooLarge = `${new URLSearchParams(fieldsOf(edit))}`.length > LARGEST_BEACON
  return !isSaved(edit) && (isTooLarge || edit.field.dataset.dirty !== 'saving')
}

function finishSave({ source, fields, succeeded, response }: PageRequest): void {
  const edit = [...edits.values()].find(({ form, field }) => form === source && fields().has(field.name))
  if (!edit) return
  const { field } = edit
  if (succeeded) edit.saved = fields().get(field.name) ?? ''
  if (--edit.pending > 0) return
  if (succeeded) edit.sent = undefined

  if (isSaved(edit)) {
    settle(edit)
  } else if (textOf(edit) !== edit.sent) {
    saveSoon(edit)
  } else if (response && response.status < 500) {
    field.dataset.dirty = 'refused'
  } else {
    field.dataset.dirty = 'failed'
    edit.timer = setTimeout(save, RETRY_MS, edit)
  }
  dropIfClosed(edit)
}

function dropIfClosed(edit: Edit): void {
  if (edit.form.isConnected || edit.pending > 0) return
  const warning = find<HTMLTemplateElement>('template', edit.form)?.content.cloneNode(true)
  if (warning && !isSaved(edit)) find('#toast')?.replaceChildren(warning)
  clearTimeout(edit.timer)
  edits.delete(edit.field)
}

/** Once it has lost the focus too, the field follows the server again. */
function settle(edit: Edit): void {
  const { field } = edit
  saveItems(draftKey(edit.form, field), [])
  if (!field.isConnected) return
  find(`#about-${field.name}`)?.replaceChildren()
  field.dataset.dirty = ''
  if (field === document.activeElement) return
  edits.delete(field)
  delete field.dataset.dirty
  field.defaultValue = latestText(field)
  field.value = field.defaultValue
}

/** What the server last said, which a dirty field may have missed. */
const latestText = ({ name }: HTMLTextAreaElement): string =>
  JSON.parse(find<HTMLInputElement>('#edit-text [name=base]')?.value ?? '{}')[name]

/** After a refusal, the user either replaces what is saved or goes back to it. */
function resolve(button: HTMLButtonElement): void {
  const field = find<HTMLTextAreaElement>(`#pane #field-${button.name}`)
  if (!field) return
  const edit = Object.assign(editOf(field), { saved: latestText(field), sent: undefined })
  if (button.dataset.resolve === 'discard') field.value = edit.saved
  field.focus()
  save(edit)
}

// Text that could not be saved is there again when the todo is next opened in this tab.

type Draft = Pick<Edit, 'saved' | 'sent'> & { text: string }

const draftKey = (form: HTMLFormElement, field: HTMLTextAreaElement): string =>
  `draft ${form.action} ${field.name}`

function keepDraft({ form, field, saved, sent }: Edit): void {
  saveItems(draftKey(form, field), [{ text: field.value, saved, sent }])
}

function resumeDrafts(): void {
  const form = find<HTMLFormElement>('#autosave')
  for (const field of findAll<HTMLTextAreaElement>(`${FIELD}:not([data-dirty])`)) {
    const [draft] = form ? loadItems<Draft>(draftKey(form, field)) : []
    if (!draft) continue
    const edit = editOf(field)
    field.value = draft.text
    if (!isSaved(edit)) Object.assign(edit, draft)
    save(edit)
  }
}
