import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { QueryAnswer } from '../api'
import { SceneSvg } from '../graph/SceneSvg'
import { download } from '../saving/files'
import { SaveButtons } from '../saving/SaveButtons'
import { Sheet, TableSheet } from '../saving/Sheet'
import { Choice, Notice, type ViewProps } from '../shared/controls'
import { linkTo } from '../shared/route'
import { counted, shortened, whole } from '../shared/words'
import { describeGraph, NodeGraph } from './NodeGraph'
import { graphIn, resultScene } from './resultGraph'
import { csvOf, shown } from './values'

const ROWS_AT_ONCE = 100
const SAVED_GRAPH = { width: 1200, height: 720 }

export function Results({ answer, name, route, theme }: ViewProps & { answer: QueryAnswer, name: string }): VNode {
  const { columns, rows, isTruncated } = answer
  const [page, setPage] = useState(0)
  const graph = useMemo(() => graphIn(rows), [rows])
  const asGraph = graph.nodesFound > 0 && route.get('as') !== 'table'
  const first = page * ROWS_AT_ONCE
  const some = rows.slice(first, first + ROWS_AT_ONCE)
  const hasPages = rows.length > ROWS_AT_ONCE && !asGraph
  const range = (hasPages ? `${whole(first + 1)}–${whole(first + some.length)} of ` : '')
    + counted(rows.length, 'row') + (isTruncated ? ', which is the limit. There are more.' : '')
  const isNumeric = (column: number): boolean => some.some((row) => typeof row[column] === 'number')
  const saveCsv = (): void => download(`${name}.csv`, new Blob([csvOf(answer)], { type: 'text/csv' }))

  const figure = (): VNode => asGraph
    ? (
        <Sheet title={name} subtitle={describeGraph(graph)} theme={theme} {...SAVED_GRAPH}>
          <SceneSvg scene={resultScene(graph, SAVED_GRAPH, theme)} theme={theme} />
        </Sheet>
      )
    : <TableSheet title={name} subtitle={range} rows={[columns, ...some.map((row) => row.map(shown))]}
        isNumeric={isNumeric} theme={theme} />

  /** An id in a column that the named queries use for it leads to its story. */
  const cellOf = (row: unknown[], column: number): VNode | string => {
    const [text, story] = [shortened(shown(row[column]), 300), row[columns.indexOf('storyId')] ?? route.get('$storyId')]
    const voter = ['userId', 'seedId'].includes(columns[column]) ? row[column] : null
    return typeof story === 'string' && (typeof voter === 'string' || columns[column] === 'storyId')
      ? <a href={linkTo('story', { id: story, voter: voter as string | null })}>{text}</a>
      : text
  }

  return (
    <section class="card results" aria-label="Result">
      <div class="toolbar">
        <span id="rows" role="status">{range}</span>
        {graph.nodesFound > 0 && (
          <Choice name="Show" options={['graph', 'table']} value={asGraph ? 'graph' : 'table'}
            onChange={(as) => route.set({ as })} />
        )}
        {hasPages && (
          <div class="field">
            <button disabled={page === 0} onClick={() => setPage(page - 1)}>Previous</button>
            <button disabled={first + ROWS_AT_ONCE >= rows.length} onClick={() => setPage(page + 1)}>Next</button>
          </div>
        )}
        <SaveButtons route={route} name={name} figure={rows.length ? figure : null}>
          <button id="save-csv" onClick={saveCsv}>Save CSV</button>
        </SaveButtons>
      </div>
      {rows.length === 0 && <Notice title="Nothing matched" />}
      {asGraph && <NodeGraph graph={graph} theme={theme} />}
      {!asGraph && rows.length > 0 && (
        <div class="scroll" tabIndex={0}>
          <table id="result">
            <thead>
              <tr>{columns.map((name, at) => <th key={at} class={isNumeric(at) ? 'number' : ''}>{name}</th>)}</tr>
            </thead>
            <tbody>
              {some.map((row, index) => (
                <tr key={index}>
                  {row.map((_, at) => <td key={at} class={isNumeric(at) ? 'number' : ''}>{cellOf(row, at)}</td>)}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  )
}
