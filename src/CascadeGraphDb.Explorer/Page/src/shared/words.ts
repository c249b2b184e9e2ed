/** Spells numbers and times for reading. Downloads keep every digit instead. */

const WHOLE = new Intl.NumberFormat('en')
const THREE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const UNITS: [seconds: number, name: string][] = [[31_557_600, 'yr'], [86_400, 'd'], [3600, 'h'], [60, 'min'], [1, 's']]

export const whole = (value: number): string => WHOLE.format(value)

export const rounded = (value: number): string => THREE_DIGITS.format(value)

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${whole(count)} ${count === 1 ? one : many}`

export function percent(share: number): string {
  const hundredths = Math.round(100 * share)
  if (hundredths === 0 && share > 0) return '<1%'
  return hundredths === 100 && share < 1 - 1e-9 ? '>99%' : `${hundredths}%`
}

/** Phi comes as its logarithm, since it can be far beyond a double's range. */
export function fromLog10(log10: number): string {
  if (log10 > -3.0001 && log10 < 3.9999) return rounded(10 ** log10)
  const exponent = Math.floor(log10 + 0.0003)
  const digits = rounded(Math.max(1, 10 ** (log10 - exponent)))
  const raised = `${exponent}`.replace('-', '⁻').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)])
  return `${digits === '1' ? '' : `${digits} × `}10${raised}`
}

export function duration(seconds: number): string {
  const [size, name] = UNITS.find(([size]) => seconds >= size) ?? [1, 's']
  const amount = seconds / size
  return `${amount >= 10 ? whole(Math.round(amount)) : Number(amount.toPrecision(2))} ${name}`
}

/** Empty for a time in the 1970s, which is really a count of seconds or periods from some other start. */
export const moment = (milliseconds: number): string => milliseconds >= 0 && milliseconds < Date.UTC(1980, 0)
  ? ''
  : `${new Date(milliseconds).toISOString().slice(0, 19).replace('T', ' ')} UTC`

export function shortened(text: string, most: number): string {
  const characters = [...text]
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text
}

export const storyName = ({ id, title }: { id: string, title: string | null }): string => title || id
