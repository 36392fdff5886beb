/** @jsxImportSource hono/jsx */

import { Pane } from '@views/details/pane'
import { AppLayout } from '@views/layout'
import { ListsPage } from '@views/lists/lists-page'
import { render } from '@views/markup'
import { NeedsServer, UnsentWarning } from '@views/offline/pages'
import { Unapplied } from '@views/offline/unapplied'
import { PanelPage } from '@views/todos/panels'
import { RowMenu } from '@views/todos/row-menu'
import { titleOf, ViewPage } from '@views/todos/view-page'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { blankTodo } from '@/model/todo/todo'
import { workerViews } from '../../scripts/bundle'
import { NOW } from '../support/app'
import { PSEUDO } from '../support/pseudo-language'
import { latinWords } from './words'

// The views that the service worker renders. The user's own text is in Greek, so any Latin word was missed.

const list = {
  id: 'home',
  name: 'Inbox',
  inbox: true,
  role: 'owner',
  sort: 'manual',
  members: 1,
  open: 1,
  done: 0,
  past: 0,
  sections: [],
  folded: [],
}
const todo = { ...blankTodo('one', list.id, NOW), title: 'Πύλη', dueDate: '2026-12-15', dueTime: '19:00' }
const viewer = {
  user: {
    id: 'ana',
    weekStart: 'monday',
    inboxId: list.id,
    dateOrder: 'mdy',
    timeFormat: '12h',
    theme: 'system',
  },
  today: '2026-12-16',
  lists: [list, { ...list, id: 'garden', name: 'Κήπος', inbox: false }],
  now: new Date('2026-12-16T10:00:00Z'),
  people: [],
  searches: [],
  offline: true,
  unsent: [{ todoId: todo.id, kind: 'add' }],
}
const counts = { today: 1, assigned: 0, tags: [] }
const page = { todos: [todo], next: null }
const assets = new Proxy({}, { get: (_, name) => name })
const inbox = { kind: 'list', listId: list.id, filter: 'all' }

const changes = ['add', 'rename', 'complete', 'reopen', 'delete', 'restore', 'edit'].flatMap((kind) => [
  { id: kind, kind, text: todo.title, edit: { notes: '', priority: 'high' }, base: {} },
  { id: kind, kind, text: '', edit: {}, base: {} },
])
const entries = changes.map((change) => ({ change, refusal: 'Όχι' }))

const PAGES = Object.entries({
  'the Inbox': <ViewPage viewer={viewer} view={inbox} page={page} />,
  Today: <ViewPage viewer={viewer} view={{ kind: 'today' }} page={page} />,
  'the lists': <ListsPage viewer={viewer} counts={counts} />,
  'a todo': <Pane viewer={viewer} todo={todo} from="/" fromTitle="Κήπος" subtasks={page} />,
  'a todo’s options': (
    <PanelPage todo={todo} from="/">
      <RowMenu viewer={viewer} todo={todo} from="/" />
    </PanelPage>
  ),
  'a page that needs the server': <NeedsServer here="/settings" hasCopy />,
  'a device with no copy': <NeedsServer here="/" hasCopy={false} />,
  'unsent changes': <UnsentWarning changes={changes} />,
  'a refused change': <Unapplied account={viewer} entries={entries.slice(0, 1)} />,
  'refused changes': <Unapplied account={viewer} entries={entries} />,
})

const inLayout = (content) => (
  <AppLayout title={titleOf(inbox, viewer)} here="/" {...{ assets, viewer, counts }}>
    {content}
  </AppLayout>
)

test.each(PAGES)('offline, someone who reads another language meets no English in %s', (_, content) => {
  expect(latinWords(render(inLayout(content), PSEUDO))).toEqual(['Tickbox'])
})

test('the worker’s JSX writes the same HTML as the server’s', async () => {
  const views = `details/pane layout lists/lists-page markup offline/pages offline/unapplied todos/panels
    todos/row-menu todos/view-page`
  const modules = [...views.split(/\s+/).map((view) => `views/${view}`), 'src/browser/worker/jsx']
  const contents = modules.map((module) => `export * from './${module}'`).join('\n')
  const stdin = { contents, resolveDir: process.cwd() }
  const { outputFiles } = await build({
    ...workerViews,
    stdin,
    bundle: true,
    write: false,
    globalName: 'all',
  })
  const worker = new Function(`${outputFiles[0].text}; return all`)()
  const again = ({ tag, props: { children, ...props } }) =>
    worker.jsx(worker[tag.name], props, ...(children ? [again(children)] : []))

  const odd = { ...todo, title: `<b class="a">Tom & Jerry's</b>`, notes: 'See https://example.com/?a&b' }
  const oddPane = (
    <Pane viewer={viewer} todo={odd} from="/" fromTitle="" subtasks={{ todos: [odd], next: null }} />
  )
  for (const page of [...PAGES.map(([, content]) => content), oddPane].map(inLayout))
    expect(worker.render(again(page), PSEUDO)).toBe(render(page, PSEUDO))
})
