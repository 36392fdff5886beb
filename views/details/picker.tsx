import { href } from '@/http/routing/href'
import type { Part } from '@/model/todo/form'
import type { TodoEdit } from '@/model/todo/todo'
import type { Markup, Parent } from '../markup'
import { Button, type Choices, FieldError, Form } from '../parts/form'
import { Icon, type IconName } from '../parts/icon'
import { openHref } from '../todos/view-href'
import { say, t } from '../translate'
import type { DetailsProps } from './props'

export interface Property {
  part: Exclude<Part, 'text'>
  icon: IconName
  label: string
  /** In words. A property that is not set has none. */
  value?: string
  tone?: string
  controls: Markup
  /** Its controls bring forms of their own. */
  hasForms?: boolean
}

/** The fields whose values each picker shows, and so must not replace unseen. */
const SHOWN: Partial<Record<Part, (keyof TodoEdit)[]>> = {
  date: ['dueDate', 'dueTime', 'startDate', 'repeat'],
  repeat: ['dueDate', 'repeat', 'repeatFrom'],
  assignee: ['assigneeId'],
  priority: ['priority'],
  tags: ['tags'],
  list: ['listId'],
  section: ['sectionId'],
}

/** A property as a chip, which unfolds its form. */
export function Picker({ property, ...props }: DetailsProps & { property: Property }): Markup {
  const { todo, from, form, refused, editable } = props
  const { part, label, value, controls, hasForms } = property
  if (!editable) return <Chip as="span" {...property} />
  const errors = refused?.part === part ? Object.values(refused.errors) : []
  const base = Object.fromEntries((SHOWN[part] ?? []).map((field) => [field, form.base[field]]))
  return (
    <details id={`picker-${part}`} class={value ? 'pop picker' : 'pop picker unset'} open={errors.length > 0}>
      <Chip as="summary" {...property} />
      <div>
        {hasForms ? (
          controls
        ) : (
          <Form id={`edit-${part}`} action={href('/todos/:id', todo)} aria-label={label}>
            <input type="hidden" name="from" value={openHref(todo.id, from)} />
            <input type="hidden" name="part" value={part} />
            <input type="hidden" name="base" value={JSON.stringify(base)} />
            {errors.map((error) => (
              <FieldError>{say(error)}</FieldError>
            ))}
            {controls}
          </Form>
        )}
      </div>
    </details>
  )
}

function Chip({
  as: Tag,
  part,
  icon,
  label,
  value,
  tone = '',
}: Property & { as: 'summary' | 'span' }): Markup {
  return (
    <Tag id={`chip-${part}`} class={`property ${tone}`.trim()}>
      <Icon name={icon} />
      {value && <span class="sr-only">{t('details.property', { label })} </span>}
      <bdi>{value ?? label}</bdi>
    </Tag>
  )
}

/** One tap chooses. */
export function Choose({ name, choices, value }: { name: string; choices: Choices; value: string }): Markup {
  return (
    <div class="max-h-72 overflow-y-auto">
      {choices.map(([choice, label]) => (
        <Button look="quiet" name={name} value={choice} aria-pressed={choice === value ? 'true' : 'false'}>
          <Icon name="check" />
          <bdi class="truncate">{say(label)}</bdi>
        </Button>
      ))}
    </div>
  )
}

export function WithSave({ children }: Parent): Markup {
  return (
    <>
      {children}
      <Button look="primary">{t('actions.save')}</Button>
    </>
  )
}
