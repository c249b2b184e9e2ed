import type { ComponentChildren, VNode } from 'preact'
import { CHARACTER_WIDTH } from '../graph/scene'
import { extent, sum } from '../shared/lists'
import type { Size } from '../shared/size'
import type { Theme } from '../shared/theme'
import { shortened } from '../shared/words'

export const LINE_HEIGHT = 18

const MARGIN = 24
const HEADING = 76
const ROW = 24

interface SheetProps extends Size {
  title: string
  subtitle: string
  theme: Theme
  children: ComponentChildren
}

/** A saved picture: a heading over some content of the given size. */
export function Sheet({ title, subtitle, width, height, theme, children }: SheetProps): VNode {
  const [outerWidth, outerHeight] = [Math.ceil(width + 2 * MARGIN), Math.ceil(height + HEADING + MARGIN)]
  return (
    <svg width={outerWidth} height={outerHeight} viewBox={`0 0 ${outerWidth} ${outerHeight}`}
      font-family={theme.font} font-size="12" fill={theme.ink}>
      <rect width={outerWidth} height={outerHeight} fill={theme.paper} />
      <text x={MARGIN} y="36" font-size="18" font-weight="600">{shortened(title, Math.floor(width / 11))}</text>
      <text x={MARGIN} y="58" fill={theme.muted}>{shortened(subtitle, Math.floor(width / CHARACTER_WIDTH))}</text>
      <g transform={`translate(${MARGIN} ${HEADING})`}>{children}</g>
    </svg>
  )
}

export function wrap(text: string, width: number): string[] {
  const most = Math.floor(width / CHARACTER_WIDTH)
  return text.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, 'gu')) ?? []
}

export function Lines({ lines, x, y }: { lines: string[], x: number, y: number }): VNode {
  return <>{lines.map((line, index) => <text key={index} x={x} y={y + index * LINE_HEIGHT}>{line}</text>)}</>
}

interface TableProps {
  title: string
  subtitle: string
  /** The first row is the header. */
  rows: string[][]
  isNumeric: (column: number) => boolean
  theme: Theme
}

export function TableSheet({ rows, isNumeric, ...sheet }: TableProps): VNode {
  const cells = rows.map((row) => row.map((cell) => shortened(cell, 48)))
  const widths = cells[0].map((_, column) => 32 + 1.1 * CHARACTER_WIDTH * extent(cells, (row) => row[column].length)[1])
  const xOf = (column: number): number =>
    sum(widths.slice(0, column), Number) + (isNumeric(column) ? widths[column] - 12 : 0)
  const width = Math.max(560, sum(widths, Number))
  return (
    <Sheet {...sheet} width={width} height={ROW * cells.length}>
      {cells.map((row, index) => (
        <g key={index} transform={`translate(0 ${ROW * index})`} font-weight={index ? 400 : 600}>
          {row.map((cell, column) => (
            <text key={column} x={xOf(column)} y="16" text-anchor={isNumeric(column) ? 'end' : 'start'}>{cell}</text>
          ))}
          <path d={`M0 ${ROW}h${width}`} stroke={sheet.theme.grid} />
        </g>
      ))}
    </Sheet>
  )
}
