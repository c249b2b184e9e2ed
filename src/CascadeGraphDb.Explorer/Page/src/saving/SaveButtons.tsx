import type { ComponentChildren, VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { Route } from '../shared/route'
import { download, pngOf, svgOf } from './files'

interface Props {
  route: Route
  name: string
  /** Draws the view as an svg element. Null where there is nothing to save. */
  figure: (() => VNode) | null
  children?: ComponentChildren
}

export function SaveButtons({ route, name, figure, children }: Props): VNode {
  const [copied, setCopied] = useState<string | null>(null)
  const link = new URL(route.link(), location.href).href
  const file = name.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 80)
  const copy = (): void => void navigator.clipboard.writeText(link).then(() => setCopied(link), () => setCopied(null))
  const savePng = async (): Promise<void> => download(`${file}.png`, await pngOf(svgOf(figure!())))
  return (
    <div class="actions">
      {children}
      <button onClick={copy}>{copied === link ? 'Copied' : 'Copy link'}</button>
      <button id="save-svg" disabled={!figure} onClick={() => download(`${file}.svg`, svgOf(figure!()))}>
        Save SVG
      </button>
      <button id="save-png" disabled={!figure} onClick={() => void savePng()}>Save PNG</button>
    </div>
  )
}
