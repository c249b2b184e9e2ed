// Bundles the page into the folder given, with the licences of the packages in it. Two builds may run at once, so
// everything is made under another name and then renamed.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const page = path.dirname(fileURLToPath(import.meta.url))
const output = path.resolve(process.argv[2])

/** Installs the locked packages, without the tools for linting, unless an earlier build has. */
function install() {
  const lock = fs.readFileSync(path.join(page, 'package-lock.json'))
  const version = createHash('sha256').update(lock).digest('hex').slice(0, 12)
  const folder = path.join(output, `npm-${version}-${process.platform}-${process.arch}`)
  if (fs.existsSync(folder)) return folder

  const draft = fs.mkdtempSync(`${folder}.`)
  try {
    for (const name of ['package.json', 'package-lock.json']) {
      fs.copyFileSync(path.join(page, name), path.join(draft, name))
    }
    const options = '--omit=dev --include=optional --prefer-offline --ignore-scripts --no-audit --no-fund'
    execSync(`npm ci ${options} --loglevel=error`, { cwd: draft, stdio: 'pipe' })
    fs.renameSync(draft, folder)
  } catch (error) {
    const cause = `${error.stderr ?? error.message}`.trim().split('\n').slice(0, 3).join(' ')
    if (!fs.existsSync(folder)) throw new Error(`npm could not install the page's packages: ${cause}`, { cause: error })
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
  }
  return folder
}

function licencesOf(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []))
  return [...folders].sort().map((folder) => {
    const read = (name) => fs.readFileSync(path.resolve(page, folder, name), 'utf8').trim()
    const { name, version } = JSON.parse(read('package.json'))
    const licence = fs.readdirSync(path.resolve(page, folder)).find((file) => /^licen[cs]e/i.test(file))
    if (!licence) throw new Error(`The package ${name} has no licence file.`)
    return `${name} ${version}\n\n${read(licence)}\n`
  }).join(`\n${'-'.repeat(80)}\n\n`)
}

function write(name, content) {
  const file = path.join(output, name)
  fs.writeFileSync(`${file}.${process.pid}`, content)
  fs.renameSync(`${file}.${process.pid}`, file)
}

try {
  if (parseInt(process.versions.node) < 20) throw new Error(`Node.js must be 20 or later, not ${process.version}.`)
  fs.mkdirSync(output, { recursive: true })
  const modules = path.join(install(), 'node_modules')
  const { outputFiles, metafile } = await createRequire(modules + path.sep)('esbuild').build({
    absWorkingDir: page,
    entryPoints: ['src/main.tsx'],
    nodePaths: [modules],
    outdir: output,
    bundle: true,
    minify: true,
    format: 'esm',
    target: ['chrome111', 'firefox115', 'safari16.4'],
    metafile: true,
    write: false,
    logLevel: 'silent',
  })
  write('licences.txt', licencesOf(Object.keys(metafile.inputs)))
  for (const file of outputFiles) write(path.basename(file.path), file.contents)
} catch (error) {
  // MSBuild shows a line of this form as the build's error.
  console.error(`bundle.js : error : ${error.message.replaceAll('\n', ' ')}`)
  process.exitCode = 1
}
