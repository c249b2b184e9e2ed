import { useEffect, useMemo, useState } from 'preact/hooks'

/** The colours of styles/theme.css, for what is drawn on a canvas or saved to a file. */
export interface Theme {
  paper: string
  ink: string
  muted: string
  grid: string
  seed: string
  other: string
  series: string[]
  font: string
}

const SERIES = 6
const systemIsDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)')

/** Follows the system's light or dark mode until the user switches. */
export function useTheme(): { theme: Theme, isDark: boolean, toggle: () => void } {
  const [isDark, setDark] = useState(systemIsDark().matches)
  useEffect(() => systemIsDark().addEventListener('change', (event) => setDark(event.matches)), [])

  const theme = useMemo((): Theme => {
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light'
    const style = getComputedStyle(document.documentElement)
    const read = (name: string): string => style.getPropertyValue(`--${name}`).trim()
    return {
      paper: read('paper'),
      ink: read('ink'),
      muted: read('muted'),
      grid: read('grid'),
      seed: read('seed'),
      other: read('other'),
      series: Array.from({ length: SERIES }, (_, index) => read(`series-${index + 1}`)),
      font: 'system-ui, Helvetica, Arial, sans-serif',
    }
  }, [isDark])
  return { theme, isDark, toggle: () => setDark(!isDark) }
}
