import { counted, FORMAT_NAMES, type Summary, type Warning } from '@/model/transfer'
import type { Viewer } from '@/model/viewer'
import type { Markup } from '../markup'
import { Section } from '../parts/heading'
import { Icon } from '../parts/icon'
import { Facts, factsFor } from '../todos/facts'

const INDENTS = ['', 'ps-6', 'ps-12', 'ps-16', 'ps-20', 'ps-24']
const OPEN_WARNINGS = 8

export function Counts({ format, imported, newLists, duplicates, leftOut }: Summary): Markup {
  const counts = {
    'New todos': imported,
    'New lists': newLists,
    'Already here': duplicates,
    'Left out': leftOut,
  }
  const shown = Object.entries(counts).filter(([, count], index) => count > 0 || index === 0)
  const facts = [
    ['Format', FORMAT_NAMES[format]],
    ...shown.map(([name, count]) => [name, count.toLocaleString('en')]),
  ]
  return (
    <dl class="my-4 grid grid-cols-2 gap-x-8 gap-y-3 sm:flex sm:flex-wrap rounded-xl bg-base-200 px-4 py-3">
      {facts.map(([name, value]) => (
        <div>
          <dt class="muted text-xs">{name}</dt>
          <dd class="font-semibold tabular-nums">{value}</dd>
        </div>
      ))}
    </dl>
  )
}

export function FirstRows({
  viewer,
  summary: { firstRows, imported },
}: {
  viewer: Viewer
  summary: Summary
}): Markup {
  const more = imported - firstRows.length
  return (
    <Section title="How they will look">
      <ul>
        {firstRows.map(({ todo, depth, listName }) => (
          <li class={`flex items-start border-base-300 border-b ${INDENTS[depth]}`}>
            <span class={`tick ${todo.priority ?? ''}`}>
              {todo.completedAt ? (
                <span class="contents *:border-primary! *:bg-primary! *:text-primary-content!">
                  <Icon name="check" />
                  <span class="sr-only">Completed:</span>
                </span>
              ) : (
                <Icon name="check" />
              )}
            </span>
            <div class="text">
              <span class={todo.completedAt ? 'title done' : 'title'} dir="auto">
                {todo.title}
              </span>
              <Facts {...factsFor(viewer, todo)} listName={depth === 0 ? listName : undefined} />
            </div>
          </li>
        ))}
      </ul>
      {more > 0 && <p class="aside">And {counted(more, 'more todo')}.</p>}
    </Section>
  )
}

export function Warnings({ warnings }: Summary): Markup {
  const rest = warnings.slice(OPEN_WARNINGS)
  return (
    <Section title="Warnings">
      <WarningList warnings={warnings.slice(0, OPEN_WARNINGS)} />
      {rest.length > 0 && (
        <details>
          <summary class="cursor-pointer py-3 text-primary text-sm">Show more warnings</summary>
          <WarningList warnings={rest} />
        </details>
      )}
    </Section>
  )
}

function WarningList({ warnings }: { warnings: Warning[] }): Markup {
  return (
    <ul class="text-sm">
      {warnings.map(({ line, message }) => (
        <li class="flex gap-3 border-base-300 border-b py-2">
          <span class="min-w-14 shrink-0 font-medium text-warning tabular-nums">
            {line === null ? 'File' : `Line ${line}`}
          </span>
          <span class="min-w-0">{message}</span>
        </li>
      ))}
    </ul>
  )
}
