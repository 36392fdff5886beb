import { href } from '@/http/routing/href'
import { counted, describeUndo, type Import, type Stage, type Summary } from '@/model/transfer'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Action, Button, FieldError, Form } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { Questions } from './questions'
import { Counts, FirstRows, Warnings } from './summary'

interface Props extends Import {
  viewer: Viewer
  /** How many todos are saved so far. Only the process that runs the import knows. */
  saved: number | undefined
  /** Whether the request shows that the page's script is running. */
  scripted: boolean
}

type At<Name extends Stage['name']> = Props & { stage: Extract<Stage, { name: Name }> }

const TITLES: Record<Stage['name'], string> = {
  asking: 'One question first',
  ready: 'Import preview',
  running: 'Importing',
  done: 'Import finished',
  undone: 'Import undone',
}

export function ImportPage(props: Props): Markup {
  const { stage, filename } = props
  return (
    <div id="import">
      <div aria-live="polite">
        <Heading title={TITLES[stage.name]} about={<bdi>{filename}</bdi>} back={BACK_TO_SETTINGS} />
      </div>
      {stage.name === 'asking' && <Asking {...props} stage={stage} />}
      {stage.name === 'ready' && <Preview {...props} stage={stage} />}
      {stage.name === 'running' && <Progress {...props} stage={stage} />}
      {stage.name === 'done' && <Done {...props} stage={stage} />}
      {stage.name === 'undone' && <Undone {...props} stage={stage} />}
    </div>
  )
}

function Asking({ id, stage }: At<'asking'>): Markup {
  return (
    <>
      <p class="mb-4 text-sm">{stage.message}</p>
      <Questions id={id} questions={stage.questions} answers={stage.answers}>
        <Button look="primary">Continue</Button>
        <Cancel id={id} />
      </Questions>
    </>
  )
}

function Preview({ id, viewer, stage: { summary, questions, answers, problem } }: At<'ready'>): Markup {
  const { imported, newLists, duplicates, encoding, warnings, firstRows } = summary
  const what = imported > 0 ? counted(imported, 'todo') : counted(newLists, 'list')
  return (
    <>
      {problem && <FieldError>{`${problem} Nothing was imported.`}</FieldError>}
      <Counts {...summary} />
      {isEmpty(summary) && (
        <p class="mb-4 text-sm">
          {duplicates > 0 ? 'You already have every todo in this file.' : 'This file holds no todos.'}
        </p>
      )}
      <Form id="confirm" action={href('/settings/import/:id', { id })} class="flex flex-wrap gap-2">
        {!isEmpty(summary) && <Button look="primary">Import {what}</Button>}
        <Cancel id={id} label={isEmpty(summary) ? 'Choose another file' : undefined} />
      </Form>
      {(questions.length > 0 || encoding) && (
        <Section title="How the file is read">
          <Questions {...{ id, questions, answers, encoding }}>
            <Button>Update preview</Button>
          </Questions>
        </Section>
      )}
      {warnings.length > 0 && <Warnings {...summary} />}
      {firstRows.length > 0 && <FirstRows viewer={viewer} summary={summary} />}
    </>
  )
}

function Progress({ id, saved, scripted, stage: { summary } }: At<'running'>): Markup {
  const here = href('/settings/import/:id', { id })
  const total = counted(summary.imported, 'todo')
  return (
    <div id="progress" hx-get={here} hx-trigger="every 1s" hx-target="#import" hx-swap="outerMorph">
      {/* htmx parses an answer with scripting off, and so would obey this too. */}
      {!scripted && (
        <noscript>
          <meta http-equiv="refresh" content="2" />
        </noscript>
      )}
      <label for="saved" class="text-sm tabular-nums">
        {saved ? `Saved ${saved.toLocaleString('en')} of ${total}` : `Working on ${total}`}
      </label>
      <progress
        id="saved"
        class="mt-2 block h-2 w-full appearance-none overflow-hidden rounded-full bg-base-300 [&::-moz-progress-bar]:bg-primary [&::-webkit-progress-bar]:bg-base-300 [&::-webkit-progress-value]:bg-primary"
        max={summary.imported}
        value={saved || undefined}
      />
      <p class="aside">You can leave this page. The todos appear all at once, when the last is saved.</p>
    </div>
  )
}

function Done({ id, viewer, stage: { summary, firstListId } }: At<'done'>): Markup {
  const list = listOf(viewer, firstListId ?? '')
  return (
    <>
      <p class="text-sm">Imported {counted(summary.imported, 'todo')}.</p>
      <Counts {...summary} />
      <div class="flex flex-wrap gap-2">
        <a
          href={list && !list.inbox ? href('/lists/:id', { id: list.id }) : href('/')}
          class="btn btn-primary"
        >
          Show todos
        </a>
        {!isEmpty(summary) && <Action to={href('/settings/import/:id/undo', { id })}>Undo</Action>}
      </div>
      {summary.warnings.length > 0 && <Warnings {...summary} />}
    </>
  )
}

function Undone({ stage }: At<'undone'>): Markup {
  return (
    <>
      <p class="mb-4 text-sm">{describeUndo(stage)}</p>
      <a href={href('/settings/import')} class="btn">
        Import a file
      </a>
    </>
  )
}

const Cancel = ({ id, label = 'Cancel' }: { id: string; label?: string }): Markup => (
  <Button formaction={href('/settings/import/:id/cancel', { id })}>{label}</Button>
)

const isEmpty = ({ imported, newLists }: Summary): boolean => imported + newLists === 0
