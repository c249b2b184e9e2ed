import type { VNode } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { ask, Failure, type NamedQuery, type QueryAnswer } from '../api'
import { Alert, Notice, useTitle, type ViewProps } from '../shared/controls'
import { useRemote } from '../shared/remote'
import { Editor } from './Editor'
import { Results } from './Results'
import { parameterOf, parametersIn } from './values'

interface Outcome {
  run: number
  name: string
  answer?: QueryAnswer
  failure?: Failure
}

/** The address holds a named query's `name`, or the `text` if it differs, and each parameter as `$name`. */
export function CypherView(view: ViewProps): VNode {
  const { route, source } = view
  const { data: queries, failure } = useRemote<NamedQuery[]>('queries')
  const named = queries?.find(({ name }) => name === route.get('name'))
  const usualText = named?.text.replaceAll('\r', '') ?? ''
  const text = route.get('text') ?? usualText
  const parameters = parametersIn(text).map((name) => {
    const declared = named?.parameters.find((parameter) => parameter.name === name)
    return { name, hint: declared?.description, value: route.get(`$${name}`) ?? `${declared?.default ?? ''}` }
  })
  const isReady = source?.isGraph === true && text.trim() !== '' && parameters.every(({ value }) => value !== '')
  const [outcome, setOutcome] = useState<Outcome | null>(null)
  const [isRunning, setRunning] = useState(false)
  const runs = useRef(0)
  useTitle('Cypher')

  const run = (): void => {
    if (!isReady) return
    const started = { run: ++runs.current, name: text === usualText ? named!.name : 'query' }
    const finish = (result: Partial<Outcome>): void => {
      if (started.run !== runs.current) return
      setOutcome({ ...started, ...result })
      setRunning(false)
    }
    const values = Object.fromEntries(parameters.map(({ name, value }) => [name, parameterOf(name, value)]))
    setRunning(true)
    ask<QueryAnswer>('query', { cypher: text, parameters: values }).then(
      (answer) => finish(answer.refusal === null ? { answer } : { failure: new Failure(answer.refusal, false) }),
      (failure: Failure) => finish({ failure }))
  }

  // A link runs its query, and so does choosing a named one.
  useEffect(() => {
    setOutcome(null)
    if (queries) run()
  }, [queries, source, named])

  return (
    <main class="cypher">
      <nav class="card queries" aria-label="Named queries">
        <h2>Named queries</h2>
        {queries?.map(({ name, purpose }) => (
          <a key={name} href={route.link({ name, text: null, $limit: null })} aria-current={name === named?.name}>
            {name}<small>{purpose}</small>
          </a>
        ))}
      </nav>
      <div class="work">
        <form class="card" onSubmit={(event) => {
          event.preventDefault()
          run()
        }}>
          <Editor text={text} onRun={run}
            onChange={(typed) => route.set({ text: typed === usualText ? null : typed })} />
          <div class="toolbar">
            <button id="run" class="primary" disabled={!isReady}>{isRunning ? 'Running…' : 'Run'}</button>
            {parameters.map(({ name, hint, value }) => (
              <label key={name} class="field">
                {name}
                <input name={name} value={value} placeholder={hint} title={hint}
                  onInput={(event) => route.set({ [`$${name}`]: event.currentTarget.value })} />
              </label>
            ))}
            <small>Ctrl+Enter runs. The console only reads.</small>
          </div>
        </form>
        <Alert failure={failure ?? outcome?.failure ?? null} />
        {outcome?.answer && <Results key={outcome.run} answer={outcome.answer} name={outcome.name} {...view} />}
        {source?.isGraph === false && (
          <Notice title="Cypher needs a graph">
            These stories come straight from files. Put them in a graph with <code>cascadegraph sync</code>, and then
            run <code>cascadegraph explore</code> without the files.
          </Notice>
        )}
        {source?.isGraph && !outcome && !isRunning && (
          <Notice title={text && !isReady ? 'Fill in the parameters' : 'Choose a named query, or write your own'}>
            Rows come back as a table, and nodes as a graph.
          </Notice>
        )}
      </div>
    </main>
  )
}
