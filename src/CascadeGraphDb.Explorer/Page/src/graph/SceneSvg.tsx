import type { VNode } from 'preact'
import type { Theme } from '../shared/theme'
import { BEND, diamondPath, HALO, LABEL_SIZE, type Link, type Mark, ringWidth, type Scene } from './scene'

interface Props {
  scene: Scene
  theme: Theme
}

export function AxisSvg({ scene, theme, xOf }: Props & { xOf: (x: number) => number }): VNode | null {
  const { axis, width, height } = scene
  return axis && (
    <g font-size={LABEL_SIZE} fill={theme.muted} text-anchor="middle">
      {axis.ticks.map(({ x, label }) => (
        <g key={label} transform={`translate(${xOf(x)} 0)`}>
          <path d={`M0 8V${height - 38}`} stroke={theme.grid} />
          <text y={height - 24}>{label}</text>
        </g>
      ))}
      <text x={width / 2} y={height - 7}>{axis.name}</text>
    </g>
  )
}

export function MarkSvg({ mark, theme }: { mark: Mark, theme: Theme }): VNode {
  const { x, y, radius, shape, colour } = mark
  const box = { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius }
  return (
    <g opacity={mark.opacity}>
      {mark.hasHalo && <circle cx={x} cy={y} r={radius + HALO} fill={theme.ink} opacity="0.25" />}
      {shape === 'diamond'
        ? <path d={diamondPath(mark, radius)} fill={colour} />
        : <rect {...box} rx={shape === 'ellipse' ? radius : radius / 2} fill={colour} />}
      {mark.isRing && <circle cx={x} cy={y} r={radius - ringWidth(mark)} fill={theme.paper} />}
    </g>
  )
}

function pathOf(link: Link, from: Mark, to: Mark): string {
  if (link.form === 'curve') {
    const middle = `${(from.x + to.x) / 2} ${(from.y + to.y) / 2}`
    return `M${from.x} ${from.y}Q${from.x + BEND * (to.x - from.x)} ${from.y} ${middle}T${to.x} ${to.y}`
  }
  const line = `M${from.x} ${from.y}L${to.x} ${to.y}`
  if (link.form !== 'arrow') return line
  const angle = Math.atan2(from.y - to.y, from.x - to.x)
  const at = (distance: number, turn: number): string =>
    `${to.x + distance * Math.cos(angle + turn)} ${to.y + distance * Math.sin(angle + turn)}`
  return `${line}M${at(to.radius + 7, 0.2)}L${at(to.radius, 0)}L${at(to.radius + 7, -0.2)}`
}

/** The scene as a file holds it. Cytoscape draws only pixels. */
export function SceneSvg({ scene, theme }: Props): VNode {
  const marks = new Map(scene.marks.map((mark) => [mark.id, mark]))
  const labelled = scene.marks.filter(({ label }) => label)
  return (
    <g>
      <AxisSvg scene={scene} theme={theme} xOf={(x) => x} />
      {scene.links.map((link) => (
        <path key={link.id} d={pathOf(link, marks.get(link.source)!, marks.get(link.target)!)} fill="none"
          stroke={link.colour} stroke-width={link.width} opacity={link.opacity}
          stroke-dasharray={link.form === 'dashes' ? '4 3' : undefined} />
      ))}
      {scene.marks.map((mark) => <MarkSvg key={mark.id} mark={mark} theme={theme} />)}
      <g font-size={LABEL_SIZE} text-anchor="middle" stroke={theme.paper} stroke-width="3" paint-order="stroke">
        {labelled.map(({ id, x, y, radius, label, isLabelLeft }) => isLabelLeft
          ? <text key={id} x={x - radius - 4} y={y + 4} text-anchor="end">{label}</text>
          : <text key={id} x={x} y={y - radius - 5}>{label}</text>)}
      </g>
    </g>
  )
}
