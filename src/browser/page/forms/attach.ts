import { find, fromTemplate, listen } from '../dom'
import { morphPage, onSwap, swapPartials } from '../htmx/htmx'

// Attaches the files that are picked, dropped or pasted to the open todo, one after another and with progress.

const FORM = '#attach form'

/** The chip of each file that is on its way, and the address that it goes to. */
const uploads = new Map<HTMLElement, string>()
let queue: Promise<void> | undefined

export function startAttach(): void {
  listen('click', '#attach:not([open]) summary', (_, event) => {
    const input = find<HTMLInputElement>('#attach [type=file]')
    if (!input) return
    event.preventDefault()
    input.multiple = true
    input.click()
  })
  listen('change', '#attach [type=file]', (input: HTMLInputElement) => {
    attachAll(input.files)
    input.form?.reset()
    input.form?.removeAttribute('data-dirty')
    find('#attach')?.removeAttribute('open')
  })
  listen('dragover', 'html', (_, event) => {
    if (find(FORM) && event.dataTransfer?.types.includes('Files')) event.preventDefault()
  })
  listen('drop', 'html', (_, event) => {
    if (attachAll(event.dataTransfer?.files)) event.preventDefault()
  })
  listen('paste', 'html', (_, event) => {
    // Cells copied from a spreadsheet come with a picture of themselves, and a field wants their text.
    const isText = event.clipboardData?.types.includes('text/plain') && find('input:focus, textarea:focus')
    if (!isText && attachAll(event.clipboardData?.files)) event.preventDefault()
  })
  onSwap('after', showUploads)
  addEventListener('beforeunload', (event) => {
    if (uploads.size > 0) event.preventDefault()
  })
}

/** Says whether there was anything to attach, and somewhere to attach it. */
function attachAll(files?: FileList | null): boolean {
  const form = find<HTMLFormElement>(FORM)
  if (!form || !files?.length) return false
  find('#toast .failed')?.remove()
  for (const file of files) {
    if (file.size > Number(form.dataset.maxBytes)) complain('file-too-large')
    else enqueue(file, form.action)
  }
  return true
}

function enqueue(file: File, action: string): void {
  const chip = fromTemplate('uploading', file.name)
  if (!chip) return
  const request = new XMLHttpRequest()
  const end = (): void => {
    uploads.delete(chip)
    chip.remove()
  }
  request.upload.onprogress = ({ loaded, total }) =>
    find('progress', chip)?.setAttribute('value', `${loaded / total}`)
  find('button', chip)?.addEventListener('click', () => {
    request.abort()
    end()
  })
  uploads.set(chip, action)
  showUploads()
  queue = Promise.resolve(queue).then(async () => {
    if (uploads.has(chip)) await send(request, file, action).catch(reportError)
    end()
  })
}

/** `fetch` does not tell how much has been sent. */
async function send(request: XMLHttpRequest, file: File, action: string): Promise<void> {
  const page = location.href
  const body = new FormData()
  body.set('file', file)
  request.open('POST', action)
  request.setRequestHeader('HX-Request', 'true')
  request.setRequestHeader('HX-Current-URL', page)
  const { type } = await new Promise<Event>((resolve) => {
    for (const name of ['load', 'error', 'abort']) request.addEventListener(name, resolve)
    request.send(body)
  })
  if (type === 'abort') return
  const { status, responseText } = request
  if (request.getResponseHeader('HX-Redirect')) return location.reload()
  if (!request.getResponseHeader('X-Request-Id'))
    return complain(status === 413 ? 'file-too-large' : 'unreachable')
  // These rows are for a page that the user has left. The live stream has this one's.
  if (status < 400 && location.href !== page) return
  await (request.getResponseHeader('HX-Reswap') ? swapPartials : morphPage)(responseText)
}

/** The server knows nothing of these, so a swap takes them away. */
function showUploads(): void {
  const action = find<HTMLFormElement>(FORM)?.action
  for (const [chip, to] of uploads) if (to === action && !chip.isConnected) find('#attachments')?.append(chip)
}

const complain = (template: string): void => find('#toast')?.replaceChildren(fromTemplate(template) ?? '')
