import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force'
import { scaleLinear } from 'd3-scale'
import type { Link, Mark, Scene } from '../graph/scene'
import { clamp, extent } from '../shared/lists'
import type { Size } from '../shared/size'
import type { Theme } from '../shared/theme'
import { shortened } from '../shared/words'
import { type GraphNode, isNode, isRelationship, type Relationship, shown } from './values'

/** The nodes and relationships anywhere in some rows, each once. */
export interface ResultGraph {
  /** Those that are drawn. */
  nodes: GraphNode[]
  relationships: Relationship[]
  nodesFound: number
  kinds: string[]
}

const MOST_NODES = 500
const MOST_RELATIONSHIPS = 2000
const MOST_LABELLED = 80
const MARGIN = 48

export const kindOf = ({ labels }: GraphNode): string => labels.join(':')

export function graphIn(rows: unknown[][]): ResultGraph {
  const [nodes, relationships] = [new Map<string, GraphNode>(), new Map<string, Relationship>()]
  const visit = (value: unknown): void => {
    if (isNode(value)) nodes.set(value.elementId, value)
    else if (isRelationship(value)) relationships.set(value.elementId, value)
    else if (typeof value === 'object' && value !== null) Object.values(value).forEach(visit)
  }
  visit(rows)
  const drawn = [...nodes.values()].slice(0, MOST_NODES)
  const ids = new Set(drawn.map(({ elementId }) => elementId))
  return {
    nodes: drawn,
    relationships: [...relationships.values()]
      .filter((link) => ids.has(link.startNodeElementId) && ids.has(link.endNodeElementId))
      .slice(0, MOST_RELATIONSHIPS),
    nodesFound: nodes.size,
    kinds: [...new Set(drawn.map(kindOf))].sort(),
  }
}

export const colourOfKind = ({ kinds }: ResultGraph, kind: string, theme: Theme): string =>
  theme.series[kinds.indexOf(kind)] ?? theme.other

function captionOf(node: GraphNode): string {
  const { title, name, userId, seedId, id } = node.properties
  return shortened(shown(title ?? name ?? userId ?? seedId ?? id ?? kindOf(node)), 20)
}

/** Lays the nodes out by forces, in the same way every time. */
export function resultScene(graph: ResultGraph, { width, height }: Size, theme: Theme): Scene {
  const bodies = graph.nodes.map((node) => ({ id: node.elementId, x: NaN, y: NaN }))
  const links = graph.relationships.map((link): Link => ({
    id: `link ${link.elementId}`, source: link.startNodeElementId, target: link.endNodeElementId,
    colour: theme.other, width: 1, opacity: 0.9, form: 'arrow',
  }))
  const springs = forceLink<typeof bodies[0], Link>(links.map((link) => ({ ...link }))).id(({ id }) => id)
  forceSimulation(bodies).stop().force('links', springs).force('charge', forceManyBody().strength(-70))
    .force('room', forceCollide(12)).force('x', forceX().strength(0.05)).force('y', forceY().strength(0.09)).tick(200)

  const across = scaleLinear(extent(bodies, ({ x }) => x), [1.5 * MARGIN, width - 1.5 * MARGIN])
  const down = scaleLinear(extent(bodies, ({ y }) => y), [MARGIN, height - MARGIN / 2])
  const radius = clamp(0.15 * Math.sqrt(width * height / bodies.length), 3.5, 11)
  const marks = graph.nodes.map((node, index): Mark => {
    const isSeed = node.properties.isSeed === true
    return {
      id: node.elementId, x: across(bodies[index].x), y: down(bodies[index].y), radius: isSeed ? 1.3 * radius : radius,
      shape: isSeed ? 'diamond' : 'ellipse', colour: isSeed ? theme.seed : colourOfKind(graph, kindOf(node), theme),
      opacity: 1, isRing: false, hasHalo: false, label: bodies.length <= MOST_LABELLED ? captionOf(node) : '',
    }
  })
  return { width, height, marks, links, axis: null }
}
