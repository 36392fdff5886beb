import { serve } from '@hono/node-server'
import { type Markup, render } from '@views/markup'
import { RowMarkup } from '@views/todos/row'
import { count, eq, sql } from 'drizzle-orm'
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core'
import { type Context, Hono } from 'hono'
import { Sqlite } from '@/db/sqlite/driver'
import { drizzleOn } from '@/db/sqlite/orm'
import { ENGLISH } from '@/i18n/language'
import { blankTodo } from '@/model/todo/todo'

// The app that a tutorial would write: a query and JSX on each request, and a commit for each write.
// It has no sign-in, no sidebar and no middleware, all of which count in its favour.

const todos = sqliteTable('todos', {
  seq: integer('seq').primaryKey(),
  id: text('id').notNull(),
  listId: text('list_id').notNull(),
  title: text('title').notNull(),
  completedAt: text('completed_at'),
})

const connection = new Sqlite(process.env.DATABASE_URL)
connection.pragma('journal_mode = wal')
connection.pragma('synchronous = full')
connection.pragma('temp_store = memory')
connection.pragma('wal_autocheckpoint = 3996')
connection.exec(`
  create table todos (seq integer primary key, id text not null unique, list_id text not null, title text not null, completed_at text);
  create index todos_by_list on todos (list_id, completed_at)`)
const db = drizzleOn(connection)

function Row({ seq, id, listId, title, completedAt }: typeof todos.$inferSelect): Markup {
  const todo = { ...blankTodo(id, listId, ''), title, completedAt }
  const looks = {
    today: '',
    dateOrder: 'dmy',
    timeFormat: '24h',
    mode: 'normal',
    editable: true,
    timeZone: 'UTC',
  } as const
  return <RowMarkup {...looks} todo={todo} cursor={`0_${seq}_${id}`} />
}

function Progress({ listId }: { listId: string }): Markup {
  const counts = db
    .select({ all: count(), done: count(todos.completedAt) })
    .from(todos)
    .where(eq(todos.listId, listId))
    .get()
  return <p id="progress">{`${counts?.done} of ${counts?.all} completed`}</p>
}

const Changed = (todo: typeof todos.$inferSelect): Markup => (
  <>
    <Row {...todo} />
    <Progress listId={todo.listId} />
  </>
)

const insert = (id: string, listId: string, title: string) =>
  db.insert(todos).values({ id, listId, title }).returning().get()

const update = (id: string, changes: Partial<typeof todos.$inferInsert>) =>
  db.update(todos).set(changes).where(eq(todos.id, id)).returning().get()

const page = (c: Context, markup: Markup): Response => c.html(render(markup, ENGLISH))

const app = new Hono()
  .get('/lists/:id', (c) => {
    const listId = c.req.param('id')
    const rows = db
      .select()
      .from(todos)
      .where(eq(todos.listId, listId))
      .orderBy(sql`completed_at, seq`)
      .limit(50)
      .all()
    return page(
      c,
      <html lang="en">
        <body>
          <Progress listId={listId} />
          <ul>{rows.map(Row)}</ul>
        </body>
      </html>,
    )
  })
  .post('/api/todos', async (c) => {
    const { id = crypto.randomUUID(), listId, title } = await c.req.json()
    return c.json(insert(id, listId, title), 201)
  })
  .patch('/api/todos/:id', async (c) =>
    c.json(update(c.req.param('id'), { title: (await c.req.json()).title })),
  )
  .post('/todos', async (c) => {
    const { id, listId, title } = await c.req.parseBody()
    return page(c, <Changed {...insert(`${id}`, `${listId}`, `${title}`)} />)
  })
  .post('/todos/:id/complete', (c) =>
    page(c, <Changed {...update(c.req.param('id'), { completedAt: new Date().toISOString() })} />),
  )

serve({ fetch: app.fetch, port: Number(process.env.PORT), hostname: '127.0.0.1' })
