import { href } from '@/http/routing/href'
import { ENCODINGS } from '@/model/transfer/encodings'
import type { Answers, Question } from '@/model/transfer/questions'
import type { Markup, Parent } from '../markup'
import { Form, SelectField } from '../parts/form'
import { say, t } from '../translate'

interface Props extends Parent {
  id: string
  questions: Question[]
  answers: Answers
  /** The code page that the file was read in, which can be changed even if nobody was asked. */
  encoding?: string | null
}

const SHOWS_A_LINE: Question['option'][] = ['dateOrder', 'encoding', 'titleColumn']

/** Its children are its buttons. */
export function Questions({ id, questions, answers, encoding, children }: Props): Markup {
  const wasAsked = questions.some(({ option }) => option === 'encoding')
  return (
    <Form id="questions" action={href('/settings/import/:id/answer', { id })} class="stacked">
      {encoding && !wasAsked && (
        <SelectField
          label={t('import.options.encoding')}
          name="encoding"
          value={encoding}
          choices={Object.entries(ENCODINGS).map(([value, key]) => [value, t(key)])}
        />
      )}
      {questions.map(({ option, line, answers: choices }) => (
        <SelectField
          label={t(`import.options.${option}`)}
          name={option}
          hint={
            SHOWS_A_LINE.includes(option) ? t('import.questions.hint', { line: String(line) }) : undefined
          }
          value={answers[option]?.toString()}
          choices={choices.map(({ value, label }) => [value, say(label)])}
        />
      ))}
      <div class="flex flex-wrap gap-2">{children}</div>
    </Form>
  )
}
