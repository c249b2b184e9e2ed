import type { RefObject } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'

export interface Size {
  width: number
  height: number
}

export type Holder = RefObject<HTMLDivElement | null>

/** An element's size in pixels, or null until it is on the page. */
export function useSize(holder: Holder): Size | null {
  const [size, setSize] = useState<Size | null>(null)
  useLayoutEffect(() => {
    const element = holder.current!
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element
      setSize((last) => last?.width === width && last.height === height ? last : { width, height })
    }
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    measure()
    return () => observer.disconnect()
  }, [])
  return size
}
