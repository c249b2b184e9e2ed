import { render, type VNode } from 'preact'

const PNG_SCALE = 2

export function download(name: string, content: Blob): void {
  const link = document.createElement('a')
  link.download = name
  link.href = URL.createObjectURL(content)
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}

export function svgOf(figure: VNode): Blob {
  const holder = document.createElement('div')
  render(figure, holder)
  const xml = new XMLSerializer().serializeToString(holder.firstChild!)
  render(null, holder)
  // An id may hold characters that XML cannot.
  const legal = xml.replace(/[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, '\uFFFD')
  return new Blob([legal], { type: 'image/svg+xml' })
}

export async function pngOf(svg: Blob): Promise<Blob> {
  const image = new Image()
  image.src = URL.createObjectURL(svg)
  await image.decode()
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height)
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height)
  URL.revokeObjectURL(image.src)
  return canvas.convertToBlob({ type: 'image/png' })
}
