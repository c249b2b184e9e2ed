import type { Core, EventObjectNode } from 'cytoscape'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Theme } from '../shared/theme'
import { createGraph, draw, stylesOf } from './cytoscape'
import type { Point, Scene } from './scene'
import { AxisSvg } from './SceneSvg'

interface Props {
  scene: Scene
  theme: Theme
  /** What a screen reader says of the picture and its keys. */
  description: string
  hintOf: (id: string) => string
  onSelect: (id: string | null) => void
  /** Returns whether it had a use for the key. */
  onKey: (key: string) => boolean
}

const STEP = 1.5
const PAN = 80
const PANS: Record<string, Point | undefined> = {
  ArrowLeft: { x: PAN, y: 0 }, ArrowRight: { x: -PAN, y: 0 }, ArrowUp: { x: 0, y: PAN }, ArrowDown: { x: 0, y: -PAN },
}

export function GraphCanvas({ scene, theme, description, hintOf, onSelect, onKey }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null)
  const graph = useRef<Core | null>(null)
  const select = useRef(onSelect)
  const [view, setView] = useState({ zoom: 1, left: 0 })
  const [hovered, setHovered] = useState<Point & { id: string } | null>(null)
  select.current = onSelect

  useLayoutEffect(() => {
    const created = graph.current = createGraph(holder.current!)
    created.on('tap', ({ target }: EventObjectNode) =>
      select.current(Object.is(target, created) ? null : target.id()))
    created.on('mouseover', 'node', ({ target }: EventObjectNode) =>
      setHovered({ id: target.id(), ...target.renderedPosition() }))
    created.on('mouseout viewport remove', () => setHovered(null))
    created.on('viewport', () => setView({ zoom: created.zoom(), left: created.pan().x }))
    created.one('render', () => holder.current?.setAttribute('data-drawn', ''))
    return () => created.destroy()
  }, [])
  useLayoutEffect(() => void graph.current!.style(stylesOf(theme)), [theme])
  useLayoutEffect(() => draw(graph.current!, scene), [scene])

  const fit = (): void => void graph.current!.reset()
  const zoom = (factor: number): void => void graph.current!.zoom({
    level: factor * graph.current!.zoom(),
    renderedPosition: { x: scene.width / 2, y: scene.height / 2 },
  })
  const press = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const pan = event.shiftKey ? PANS[event.key] : undefined
    if (pan) graph.current!.panBy(pan)
    else if (event.key === '+' || event.key === '=') zoom(STEP)
    else if (event.key === '-') zoom(1 / STEP)
    else if (event.key === '0') fit()
    else if (!onKey(event.key)) return
    event.preventDefault()
  }

  return (
    <>
      <svg class="layer" aria-hidden="true">
        <AxisSvg scene={scene} theme={theme} xOf={(x) => view.left + view.zoom * x} />
      </svg>
      <div ref={holder} class="layer canvas" tabIndex={0} role="application" aria-label={description}
        data-pointing={hovered !== null} onKeyDown={press} onClick={() => holder.current!.focus()}
        onPointerLeave={() => setHovered(null)} />
      <div class="zoom">
        <button aria-label="Zoom in" onClick={() => zoom(STEP)}>+</button>
        <button aria-label="Zoom out" onClick={() => zoom(1 / STEP)}>−</button>
        <button onClick={fit}>Fit</button>
      </div>
      {hovered && <Hint at={hovered} width={scene.width} text={hintOf(hovered.id)} />}
    </>
  )
}

export function Hint({ at, width, text }: { at: Point, width: number, text: string }): VNode {
  const side = at.x < width / 2 ? { left: `${at.x + 12}px` } : { right: `${width - at.x + 12}px` }
  return <div class="hint" style={{ ...side, top: `${at.y + 10}px` }}>{text}</div>
}
