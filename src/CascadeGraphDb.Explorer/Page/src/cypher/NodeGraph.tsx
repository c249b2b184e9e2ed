import type { VNode } from 'preact'
import { useMemo, useRef, useState } from 'preact/hooks'
import { GraphCanvas } from '../graph/GraphCanvas'
import { useSize } from '../shared/size'
import type { Theme } from '../shared/theme'
import { counted, shortened, whole } from '../shared/words'
import { colourOfKind, kindOf, type ResultGraph, resultScene } from './resultGraph'
import { type GraphNode, shown } from './values'

const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }

export function describeGraph({ nodes, relationships, nodesFound }: ResultGraph): string {
  const drawn = nodes.length < nodesFound ? `The first ${whole(nodes.length)} of ` : ''
  return `${drawn}${counted(nodesFound, 'node')}, and ${counted(relationships.length, 'relationship')} between them.`
}

/** The nodes of a result as a graph, with the properties of the selected one. */
export function NodeGraph({ graph, theme }: { graph: ResultGraph, theme: Theme }): VNode {
  const stage = useRef<HTMLDivElement>(null)
  const size = useSize(stage)
  const [selected, select] = useState<GraphNode | undefined>()
  const plain = useMemo(() => size && resultScene(graph, size, theme), [graph, size, theme])
  const scene = useMemo(() => plain && {
    ...plain, marks: plain.marks.map((mark) => ({ ...mark, hasHalo: mark.id === selected?.elementId })),
  }, [plain, selected])
  const nodeOf = (id: string | null): GraphNode | undefined => graph.nodes.find(({ elementId }) => elementId === id)
  const press = (key: string): boolean => {
    const step = STEPS[key]
    if (step) select(graph.nodes.at((graph.nodes.indexOf(selected!) + step) % graph.nodes.length))
    else if (key === 'Escape') select(undefined)
    return step !== undefined
  }
  return (
    <>
      <div ref={stage} id="nodes" class="stage">
        {scene && (
          <GraphCanvas scene={scene} theme={theme} description="The result's nodes. The arrow keys go through them."
            hintOf={(id) => shortened(shown(nodeOf(id)), 120)} onSelect={(id) => select(nodeOf(id))} onKey={press} />
        )}
        {selected && (
          <dl class="properties" aria-live="polite" aria-label={kindOf(selected)}>
            {Object.entries(selected.properties).sort(([left], [right]) => left.localeCompare(right))
              .map(([name, value]) => <div key={name}><dt>{name}</dt><dd>{shortened(shown(value), 200)}</dd></div>)}
          </dl>
        )}
      </div>
      <ul class="legend">
        {graph.kinds.map((kind) => (
          <li key={kind}>
            <svg width="10" height="10"><circle cx="5" cy="5" r="5" fill={colourOfKind(graph, kind, theme)} /></svg>
            {kind}
          </li>
        ))}
        <li>{describeGraph(graph)}</li>
      </ul>
    </>
  )
}
