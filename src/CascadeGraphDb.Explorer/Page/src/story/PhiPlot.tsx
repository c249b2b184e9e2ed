import type { VNode } from 'preact'
import { useMemo, useRef, useState } from 'preact/hooks'
import { Hint } from '../graph/GraphCanvas'
import { diamondPath, LABEL_SIZE } from '../graph/scene'
import { clamp, groupBy, largestFirst } from '../shared/lists'
import { useSize } from '../shared/size'
import { hintOf } from '../voter/sentences'
import { nearest, type Plot, plotOf } from './plotting'
import type { Look } from './storyScene'
import type { Voter } from './voters'

interface LayerProps {
  plot: Plot
  look: Look
}

const dotWidth = ({ voters }: Look): number => clamp(60 / Math.sqrt(voters.length), 2, 8)

/** One path for many voters, since an element each would be slow. Its strokes have no length, and round ends. */
function Dots({ plot, voters, colour, width }: { plot: Plot, voters: Voter[], colour: string, width: number }): VNode {
  const strokes = new Set(voters.map(plot.pointOf).map(({ x, y }) => `M${x} ${y}h0`))
  return <path d={[...strokes].join('')} stroke={colour} stroke-width={width} stroke-linecap="round" />
}

/** The axes and the voters, which stay the same through a replay. */
export function PlotPoints({ plot, look }: LayerProps): VNode {
  const { voters, colouring, theme } = look
  const { left, right, top, bottom } = plot
  const seeds = new Set(voters.filter(({ parent }) => !parent)
    .map((seed) => diamondPath(plot.pointOf(seed), 2 + 0.7 * dotWidth(look))))
  const grid = [
    ...plot.xTicks.map(({ at }) => `M${at} ${top}V${bottom}`),
    ...plot.yTicks.map(({ at }) => `M${left} ${at}H${right}`),
  ]
  return (
    <g font-size={LABEL_SIZE} fill={theme.muted} text-anchor="middle">
      <path d={grid.join('')} stroke={theme.grid} />
      <path d={`M${left} ${top}V${bottom}H${right}`} stroke={theme.other} fill="none" />
      {plot.xTicks.map(({ at, label }) => <text key={at} x={at} y={bottom + 15}>{label}</text>)}
      {plot.yTicks.map(({ at, label }) => <text key={at} x={left - 6} y={at + 4} text-anchor="end">{label}</text>)}
      <text x={(left + right) / 2} y={bottom + 31}>Order of voting</text>
      <text transform={`translate(14 ${(top + bottom) / 2}) rotate(-90)`}>φ (log scale)</text>
      {largestFirst(groupBy(voters.filter(({ parent }) => parent), colouring.of)).map((group, index) => (
        <Dots key={index} plot={plot} voters={group} colour={colouring.of(group[0])} width={dotWidth(look)} />
      ))}
      <path d={[...seeds].join('')} fill={theme.seed} />
    </g>
  )
}

/** The selection, and a veil over the votes that a replay has yet to reach. */
export function PlotOverlay({ plot, look }: LayerProps): VNode {
  const { selection, until, theme } = look
  const edge = clamp(plot.xOf(until + 0.5), plot.left + 1, plot.right)
  const veil = (from: number, opacity: number): VNode => (
    <rect x={from} y={plot.top} width={plot.right - from} height={plot.bottom - plot.top - 1} fill={theme.paper}
      opacity={opacity} />
  )
  const chosen = selection && plot.pointOf(selection.voter)
  const lit = useMemo(() => selection && (
    <Dots plot={plot} voters={selection.voter.parent ? selection.peers : selection.cascade}
      width={dotWidth(look) + (selection.voter.parent ? 2 : 0)} colour={look.colouring.of(selection.voter)} />
  ), [plot, selection, look.colouring])
  return (
    <g fill="none">
      {selection && chosen && (
        <g>
          {veil(plot.left + 1, 0.5)}
          {lit}
          <polyline points={selection.chain.map(plot.pointOf).map(({ x, y }) => `${x},${y}`).join(' ')}
            stroke={theme.ink} stroke-width="1.3" stroke-linejoin="round" />
          <Dots plot={plot} voters={selection.chain} colour={theme.ink} width={dotWidth(look) + 1} />
          <circle cx={chosen.x} cy={chosen.y} r="8" stroke={theme.ink} stroke-width="2" />
        </g>
      )}
      {until < Infinity && veil(edge, 0.85)}
      {until < Infinity && <path d={`M${edge} ${plot.top}V${plot.bottom}`} stroke={theme.muted} />}
    </g>
  )
}

interface Props {
  look: Look
  votes: number
  onSelect: (id: string | null) => void
}

/** The paper's plot. Its two layers are separate elements, so that a replay repaints only the light one. */
export function PhiPlot({ look, votes, onSelect }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null)
  const size = useSize(holder)
  const [hovered, setHovered] = useState<Voter | null>(null)
  const plot = useMemo(() => size && plotOf(look.voters, votes, size), [look.voters, size])
  const points = useMemo(() => plot && <PlotPoints plot={plot} look={look} />, [plot, look.colouring])
  const under = (event: MouseEvent): Voter | null => {
    const { x, y } = holder.current!.getBoundingClientRect()
    return plot && nearest(plot, look.voters, { x: event.clientX - x, y: event.clientY - y })
  }
  return (
    <div ref={holder} id="plot" class="stage" role="img" aria-label="Each voter's phi against the order of voting"
      data-pointing={hovered !== null} onClick={(event) => onSelect(under(event)?.id ?? null)}
      onPointerMove={(event) => setHovered(under(event))} onPointerLeave={() => setHovered(null)}>
      <svg class="layer">{points}</svg>
      <svg class="layer">{plot && <PlotOverlay plot={plot} look={look} />}</svg>
      {plot && hovered && <Hint at={plot.pointOf(hovered)} width={plot.width} text={hintOf(hovered)} />}
    </div>
  )
}
