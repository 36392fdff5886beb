import { href } from '@/http/routing/href'
import type { Progress } from '@/model/job'
import {
  addsNothing,
  describeUndo,
  type Import,
  nameOfFile,
  type Stage,
  type Summary,
} from '@/model/transfer/import'
import { listOf, type Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Action, Button, FieldError, Form } from '../parts/form'
import { Heading, Section } from '../parts/heading'
import { ProgressBar, Reloading } from '../parts/progress'
import { BACK_TO_SETTINGS } from '../settings/settings-page'
import { listHref } from '../todos/view-href'
import { say, t } from '../translate'
import { Questions } from './questions'
import { Counts, FirstRows, Warnings } from './summary'

interface Props extends Import {
  viewer: Viewer
  /** How many todos are saved so far. There is no total until the file has been read. */
  progress: Progress
  /** Whether the request shows that the page's script is running. */
  scripted: boolean
}

type At<Name extends Stage['name']> = Props & { stage: Extract<Stage, { name: Name }> }

export function ImportPage(props: Props): Markup {
  const { stage } = props
  return (
    <div id="import">
      <div aria-live="polite">
        <Heading
          title={t(`import.stages.${stage.name}`)}
          about={<bdi>{say(nameOfFile(props))}</bdi>}
          back={BACK_TO_SETTINGS}
        />
      </div>
      {stage.name === 'asking' && <Asking {...props} stage={stage} />}
      {stage.name === 'ready' && <Preview {...props} stage={stage} />}
      {stage.name === 'running' && <Running {...props} stage={stage} />}
      {stage.name === 'done' && <Done {...props} stage={stage} />}
      {stage.name === 'undone' && <Undone {...props} stage={stage} />}
    </div>
  )
}

function Asking({ id, stage }: At<'asking'>): Markup {
  return (
    <>
      <p class="mb-4 text-sm">{say(stage.message)}</p>
      <Questions id={id} questions={stage.questions} answers={stage.answers}>
        <Button look="primary">{t('import.questions.continue')}</Button>
        <Cancel id={id} />
      </Questions>
    </>
  )
}

function Preview({ id, viewer, stage: { summary, questions, answers, problem } }: At<'ready'>): Markup {
  const { duplicates, encoding, warnings, firstRows } = summary
  return (
    <>
      {problem && <FieldError>{t('import.failures.nothingImported', { problem })}</FieldError>}
      <Counts {...summary} />
      {addsNothing(summary) && (
        <p class="mb-4 text-sm">
          {duplicates > 0 ? t('import.preview.allDuplicates') : t('import.preview.noTodos')}
        </p>
      )}
      <Form id="confirm" action={href('/settings/import/:id', { id })} class="flex flex-wrap gap-2">
        {!addsNothing(summary) && <Button look="primary">{confirmLabel(summary)}</Button>}
        <Cancel id={id} label={addsNothing(summary) ? t('import.preview.chooseAnother') : undefined} />
      </Form>
      {(questions.length > 0 || encoding) && (
        <Section title={t('import.preview.howItIsRead')}>
          <Questions {...{ id, questions, answers, encoding }}>
            <Button>{t('import.preview.update')}</Button>
          </Questions>
        </Section>
      )}
      {warnings.length > 0 && <Warnings {...summary} />}
      {firstRows.length > 0 && <FirstRows viewer={viewer} summary={summary} />}
    </>
  )
}

function Running({ id, progress, scripted }: At<'running'>): Markup {
  const { done: saved, total: count } = progress
  const label = saved ? t('import.progress.saved', { saved, count }) : t('import.progress.reading')
  return (
    <Reloading here={href('/settings/import/:id', { id })} target="#import" scripted={scripted}>
      <ProgressBar label={label} {...progress} />
      <p class="aside">{t('import.progress.canLeave')}</p>
    </Reloading>
  )
}

function Done({ id, viewer, stage: { summary, firstListId } }: At<'done'>): Markup {
  const list = listOf(viewer, firstListId ?? '')
  return (
    <>
      <p class="text-sm">{t('import.done.imported', { count: summary.imported })}</p>
      <Counts {...summary} />
      <div class="flex flex-wrap gap-2">
        <a href={list ? listHref(list) : href('/')} class="btn btn-primary">
          {t('import.done.showTodos')}
        </a>
        {!addsNothing(summary) && (
          <Action to={href('/settings/import/:id/undo', { id })}>{t('import.undo')}</Action>
        )}
      </div>
      {summary.warnings.length > 0 && <Warnings {...summary} />}
    </>
  )
}

function Undone({ stage }: At<'undone'>): Markup {
  return (
    <>
      <p class="mb-4 text-sm">{say(describeUndo(stage))}</p>
      <a href={href('/settings/import')} class="btn">
        {t('import.undone.importAFile')}
      </a>
    </>
  )
}

const Cancel = ({ id, label = t('import.cancel') }: { id: string; label?: string }): Markup => (
  <Button formaction={href('/settings/import/:id/cancel', { id })}>{label}</Button>
)

function confirmLabel({ imported, newLists }: Summary): string {
  if (imported > 0) return t('import.preview.importTodos', { count: imported })
  if (newLists > 0) return t('import.preview.importLists', { count: newLists })
  return t('import.preview.importRest')
}
