// Answers each case on standard input with npm's semver, corrected as docs/npm.md lists.
// Set questions are decided by trying versions, and not by npm's shortcuts.
'use strict'
const assert = require('assert')
const semver = require('semver')
assert.equal(require('semver/package.json').version, '7.8.6')

// One leading `=` is ignored. What loose mode misreads is refused: `1.2.34.5` and `1.2.3-`.
function version (text, options) {
  if (options.loose && /^[v=\s]*\d+\.\d+\.\d+(\.|-(\.|\+|\s*$))/.test(text)) return 'refused'
  return options.loose ? text : text.replace(/^(\s*)=(?=v?\d)/, '$1')
}

// `||` is a union, so each alternative is read by itself.
function alternatives (range, options) {
  new semver.Range(range, options)
  const valid = range.split('||').filter(text => semver.validRange(text, options) !== null)
  return valid.map(text => new semver.Range(text, options))
}
const has = (ranges, candidate) => ranges.some(range => range.test(candidate))

// Every set of versions that these bounds can cut out has its lowest member among these.
function witnesses (bounds) {
  const texts = ['0.0.0', '0.0.0-0']
  for (const { major: x, minor: y, patch: z, version } of bounds.filter(bound => bound.version)) {
    for (const numbers of [[x, y, z], [x, y, z + 1], [x, y + 1, 0], [x + 1, 0, 0]]) {
      texts.push(numbers.join('.'), numbers.join('.') + '-0')
    }
    texts.push(version, version + '.0')
  }
  return [...new Set(texts)].map(text => semver.parse(text)).filter(Boolean).sort(semver.compare)
}
const boundsOf = ranges => ranges.flatMap(range => range.set.flat().map(c => c.semver))
const members = (ranges, more = []) =>
  witnesses([...boundsOf(ranges), ...more]).filter(candidate => has(ranges, candidate))

// npm's sets, unless `*` has swallowed a prerelease.
function comparators (range, options) {
  const sets = semver.toComparators(range, options)
  const each = alternatives(range, options)
  if (options.includePrerelease || sets.join() !== '' || !members(each).some(v => v.prerelease.length)) return sets
  return each.map(one => one.set[0].map(c => c.value)).filter(set => set[0] !== '<0.0.0-0')
}

function outside (text, range, direction, options) {
  const [candidate, ranges] = [new semver.SemVer(version(text, options), options), alternatives(range, options)]
  const side = { '>': -1, '<': 1 }[direction]
  const all = members(ranges, [candidate])
  return side ? all.length > 0 && all.every(member => member.compare(candidate) === side) : null
}

function best (list, range, options, sign) {
  const ranges = alternatives(range, options)
  const better = (a, b) => semver.compare(version(b, options), version(a, options), options) === sign ? b : a
  return list.filter(text => has(ranges, version(text, options))).reduce(better)
}

// Only loose parsing takes the leading zeros that coercion should drop.
const coerce = (text, options) => semver.coerce(text, { ...options, loose: true })
const orFalse = question => { try { return question() } catch { return false } }
const parse = (text, options) => new semver.SemVer(version(text, options), options)
const sort = (list, options, sign) => list
  .map(text => [parse(text, options), text])
  .sort((a, b) => sign * semver.compareBuild(a[0], b[0], options))
  .map(pair => pair[1])

// A count without a dot goes on, unless it needs another digit.
function inc (text, level, id, base, options) {
  const current = parse(text, options)
  const next = semver.inc(current.version, level, options, id, base)
  const [, label, count] = /^(.*\D)(\d+)$/.exec(current.prerelease.join('.')) ?? []
  if (level !== 'prerelease' || !id || ![id, id + '-'].includes(label)) return next
  const raised = String(BigInt(count) + 1n).padStart(count.length, '0')
  return raised.length > count.length ? null : current.version.slice(0, -count.length) + raised
}

const corrected = {
  parse: (a, o) => [parse(a, o).version, parse(a, o).build.join('.')].filter(Boolean).join('+'),
  clean: (a, o) => semver.valid(version(a.trim().replace(/^[=v]+/, ''), o), o),
  coerce: (a, o) => coerce(a, o).version,
  coerceBuild: (a, o) => coerce(a, o).build.join('.'),
  prerelease: (a, o) => semver.prerelease(version(a, o), o).map(String),
  truncate: (a, level, o) => semver.truncate(version(a, o), level, o),
  // Output is strict, and overflow is an error.
  inc: (a, level, id, base, o) => semver.valid(inc(a, level, id, base, o), o),
  diff: (a, b) => semver.diff(version(a, {}), version(b, {})),
  cmp: (a, op, b, o) => op.length === 3 ? semver.cmp(a, op, b) : semver.cmp(version(a, o), op, version(b, o), o),
  compareLoose: (a, b) => semver.compareLoose(version(a, { loose: true }), version(b, { loose: true })),
  sort: (list, o) => sort(list, o, 1),
  rsort: (list, o) => sort(list, o, -1),
  validRange: (a, o) => comparators(a, o).map(set => set.join(' ') || '*').join('||'),
  toComparators: comparators,
  satisfies: (a, b, o) => orFalse(() => has(alternatives(b, o), version(a, o))),
  maxSatisfying: (list, b, o) => best(list, b, o, 1),
  minSatisfying: (list, b, o) => best(list, b, o, -1),
  minVersion: (a, o) => members(alternatives(a, o))[0].version,
  gtr: (a, b, o) => outside(a, b, '>', o),
  ltr: (a, b, o) => outside(a, b, '<', o),
  outside,
  intersects (a, b, o) {
    const other = alternatives(b, o)
    return members(alternatives(a, o), boundsOf(other)).some(member => has(other, member))
  },
  subset (a, b, o) {
    const other = alternatives(b, o)
    return members(alternatives(a, o), boundsOf(other)).every(member => has(other, member))
  },
  simplifyRange (list, range, o) {
    const ranges = alternatives(range, o)
    // Stands in for the range, so that npm's own `satisfies` sees the union.
    const union = Object.assign(new semver.Range(range, o), { raw: range })
    union.set = ranges.flatMap(one => one.set)
    const simple = semver.simplifyRange(list, union, o)
    if (typeof simple !== 'string' || !simple || !semver.validRange(simple, o)) return range
    // Where npm's answer matches other versions of the list, any that matches these will do.
    const [matching, simplified] = [ranges, alternatives(simple, o)].map(each => list.filter(v => has(each, v)))
    return matching.join() === simplified.join() ? simple : { matching }
  },
  comparator: (a, o) => new semver.Comparator(a, o).value,
  comparatorTest: (a, b, o) => new semver.Comparator(a, o).test(parse(b, o)),
  comparatorsIntersect (a, b, o) {
    const both = [a, b].map(text => new semver.Comparator(text, o))
    return witnesses(both.map(c => c.semver)).some(candidate => both.every(c => c.test(candidate)))
  },
}

function answer ({ op, args, ...options }) {
  const plain = (...all) => semver[op](...all.slice(0, -1).map(text => version(text, options)), options)
  assert(op in corrected || op in semver, op)
  try {
    return (corrected[op] ?? plain)(...args, options) ?? null
  } catch {
    return null
  }
}

// The manual's grammar, with the `v`, the `~>` and the spaces that it describes elsewhere.
const part = '(?:[xX*]|0|[1-9]\\d*)'
const dotted = '[\\dA-Za-z-]+(?:\\.[\\dA-Za-z-]+)*'
const partial = `v?${part}(?:\\.${part}(?:\\.${part}(?:-${dotted})?)?)?(?:\\+${dotted})?`
const term = `(?:(?:[<>]=?|=|~>?|\\^) ?)?${partial}`
const alternative = new RegExp(`^(?:${partial} - ${partial}|${term}(?: ${term})*|)$`)
const inGrammar = range =>
  range.split('||').every(text => alternative.test(text.trim().replace(/\s+/g, ' ')))

const cases = require('fs').readFileSync(0, 'utf8').trim().split('\n').map(JSON.parse)
console.log(JSON.stringify(cases.map(({ mutant, ...question }) =>
  ({ want: answer(question), outsideGrammar: mutant !== undefined && !inGrammar(mutant) }))))
