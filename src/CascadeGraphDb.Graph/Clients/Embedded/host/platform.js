// Run by itself, this fails and names the platform where the engine has no build.
'use strict'

const BUILDS = ['linux x64', 'linux arm64', 'musl arm64', 'darwin x64', 'darwin arm64', 'win32 x64']
const OLDEST_GLIBC = '2.34'
const NAMES = { linux: 'Linux', musl: 'Alpine or another Linux with musl', darwin: 'macOS', win32: 'Windows' }

// Names the platform if the engine has no build for it.
function unsupported (platform, arch, glibc) {
  const system = platform === 'linux' && !glibc ? 'musl' : platform
  if (!BUILDS.includes(`${system} ${arch}`)) return `${NAMES[system] ?? system} on ${arch.replace('arm', 'Arm')}`
  const isOld = system === 'linux' && glibc.localeCompare(OLDEST_GLIBC, 'en', { numeric: true }) < 0
  return isOld ? `Linux with glibc ${glibc} (it needs ${OLDEST_GLIBC} or later)` : ''
}

const unsupportedHere = () =>
  unsupported(process.platform, process.arch, process.report.getReport().header.glibcVersionRuntime)

if (require.main === module && unsupportedHere()) {
  console.log(unsupportedHere())
  process.exitCode = 3
}

module.exports = { unsupported, unsupportedHere }
