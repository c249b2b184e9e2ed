import cytoscape, { type Core, type ElementDefinition, type StylesheetJson } from 'cytoscape'
import type { Theme } from '../shared/theme'
import { BEND, HALO, LABEL_SIZE, type Link, type Point, ringWidth, type Scene } from './scene'

const CURVES = { curve: 'unbundled-bezier', line: 'haystack', dashes: 'straight', arrow: 'bezier' }

export function createGraph(container: HTMLElement): Core {
  // Cytoscape warns of every link between two marks that overlap.
  cytoscape.warnings(false)
  return cytoscape({
    container, minZoom: 0.5, maxZoom: 12, autoungrabify: true, autounselectify: true, boxSelectionEnabled: false,
  })
}

/** Everything that differs between elements is in their data. */
export function stylesOf(theme: Theme): StylesheetJson {
  const styles: Record<string, Record<string, string | number>> = {
    'node': {
      'width': 'data(size)', 'height': 'data(size)', 'shape': 'data(shape)', 'background-color': 'data(colour)',
      'opacity': 'data(opacity)', 'border-width': 'data(ring)', 'border-color': 'data(colour)',
    },
    'node[?isRing]': { 'background-color': theme.paper },
    'node[?label]': {
      'label': 'data(label)', 'color': theme.ink, 'font-family': theme.font, 'font-size': LABEL_SIZE, 'z-index': 2,
      'text-margin-y': -3, 'text-outline-color': theme.paper, 'text-outline-width': 2,
    },
    'node[?isLabelLeft]': {
      'text-halign': 'left', 'text-valign': 'center', 'text-margin-x': -4, 'text-margin-y': 0, 'z-index': 1,
    },
    'node[?hasHalo]': {
      'underlay-color': theme.ink, 'underlay-opacity': 0.25, 'underlay-padding': HALO, 'underlay-shape': 'ellipse',
    },
    'edge': {
      'width': 'data(width)', 'line-color': 'data(colour)', 'line-opacity': 'data(opacity)', 'events': 'no',
      'curve-style': 'data(curve)', 'haystack-radius': 0,
    },
    'edge[form = "curve"]': {
      'control-point-weights': 'data(weights)', 'control-point-distances': 'data(distances)',
      'edge-distances': 'node-position', 'source-endpoint': 'inside-to-node', 'target-endpoint': 'inside-to-node',
    },
    'edge[form = "dashes"]': { 'line-style': 'dashed', 'line-dash-pattern': '4 3' },
    'edge[form = "arrow"]': { 'target-arrow-shape': 'triangle', 'target-arrow-color': 'data(colour)' },
  }
  return Object.entries(styles).map(([selector, style]) => ({ selector, style }))
}

/** Cytoscape takes a control point as a share of the way along the straight line, and a distance from it. */
function controlPoints(from: Point, to: Point): { weights: number[], distances: number[] } {
  const [across, down] = [to.x - from.x, to.y - from.y]
  const length = Math.hypot(across, down) || 1
  const [weight, distance] = [BEND * (across / length) ** 2, BEND * across * down / length]
  return { weights: [weight, 1 - weight], distances: [-distance, distance] }
}

function elementsOf({ marks, links }: Scene): ElementDefinition[] {
  const places = new Map(marks.map((mark) => [mark.id, mark]))
  const shapeOf = (link: Link): object =>
    link.form === 'curve' ? controlPoints(places.get(link.source)!, places.get(link.target)!) : {}
  return [
    ...marks.map((mark) => ({
      data: { ...mark, size: 2 * mark.radius - ringWidth(mark), ring: ringWidth(mark) },
      position: { x: mark.x, y: mark.y },
    })),
    ...links.map((link) => ({ data: { ...link, curve: CURVES[link.form], ...shapeOf(link) } })),
  ]
}

const isSameList = (one: unknown, other: unknown): boolean =>
  Array.isArray(one) && Array.isArray(other) && one.every((item, index) => item === other[index])

/** Touches only the elements that differ from those drawn, so a frame of a replay costs little. */
export function draw(graph: Core, scene: Scene): void {
  const elements = elementsOf(scene)
  const wanted = new Set(elements.map(({ data }) => data.id))
  graph.batch(() => {
    graph.elements().filter((element) => !wanted.has(element.id())).remove()
    graph.add(elements.filter(({ data, position }) => {
      const drawn = graph.getElementById(data.id!)
      if (drawn.empty()) return true
      const old = drawn.data() as Record<string, unknown>
      if (Object.entries(data).some(([key, value]) => value !== old[key] && !isSameList(value, old[key]))) {
        drawn.data(data)
        if (position) drawn.position(position)
      }
      return false
    }))
  })
}
