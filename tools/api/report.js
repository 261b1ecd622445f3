// The report is the public API as promises. Each is a list, and the last word of its key says which way
// the list may change: what something `has` or `accepts` may grow, what it `gives` or `requires` may
// shrink, and what it `is` stays.

/** Splits a type at each `separator` that is outside all brackets. */
function split(text, separator) {
  const found = [''];
  let depth = 0;
  for (const [piece] of text.matchAll(/'[^']*'|=>|[^]/g)) {
    if (piece === '=>' && depth === 0 && separator === '|') return [text];
    if (/^[<([{]$/.test(piece)) depth++;
    if (/^[>)\]}]$/.test(piece)) depth--;
    if (piece === separator && depth === 0) found.push('');
    else found[found.length - 1] += piece;
  }
  return found.map((each) => each.trim()).filter(Boolean);
}

/** A union's alternatives or, so that it can gain some, an object's fields. */
function alternativesIn(text) {
  const all = split(text, '|');
  return all.length === 1 && /^\{.*\}$/.test(text) ? split(text.slice(1, -1), ';') : all;
}

/** An overload, written as the function type that it was while it stood alone. */
const asArrow = (text) => text.replace(/^(\([^()]*\)): /, '$1 => ');

const names = (list = []) => list.map(({ name }) => name);

function* exportPromises(entry, { name, kind, signature, members }) {
  const at = `${entry} ${name}`;
  const [, head, union] = /^(type \w+(?:<.*?>)?) = (.*)$/.exec(signature) ?? [];
  // An object's members are compared one by one, so that it can gain some.
  if (union && !members) yield [`${at} accepts`, alternativesIn(union)];
  if (kind === 'function') yield [`${at} has`, signature.split('\n')];
  else if (kind === 'const')
    yield [
      `${at} has`,
      members ? [] : alternativesIn(signature.replace(/^.*?: /, '')).map(asArrow),
    ];
  else
    yield [`${at} is`, [head ?? signature.replace(/(^[^<]*?|>) (extends|implements) .*$/, '$1')]];
  for (const member of members ?? [])
    yield [`${at}.${member.name} accepts`, alternativesIn(member.type)];
  // Where some members are optional, users write the object, and a new required one breaks them.
  if (kind === 'interface' && members?.some((member) => member.optional))
    yield [`${at} requires`, names(members.filter((member) => !member.optional))];
}

function* widgetPromises({ name, tag, props, events, parts, slots }) {
  yield [`${name} tag is`, [tag]];
  yield [`${name} requires`, names(props.filter((prop) => prop.required))];
  for (const prop of props) {
    yield [`${name} prop ${prop.name} accepts`, prop.accepts];
    if (prop.default !== undefined) yield [`${name} prop ${prop.name} default is`, [prop.default]];
  }
  for (const event of events) yield [`${name} event ${event.name} gives`, event.accepts];
  yield [`${name} parts has`, parts.map((part) => part.class)];
  yield [`${name} slots has`, slots.map((slot) => slot.name || '(default)')];
}

/** The promises that an API makes. */
export function promisesOf({ paths, prebuilt, entries, widgets, tokens }) {
  return Object.fromEntries([
    ['tansy-ui/tansy.js has', prebuilt],
    ...paths.map((path) => [`path ${path} has`, []]),
    ...entries.flatMap(({ name, exports }) =>
      exports.flatMap((each) => [...exportPromises(name, each)]),
    ),
    ...widgets.flatMap((widget) => [...widgetPromises(widget)]),
    ...tokens.map(({ group, name, property }) => [`token ${group}.${name} is`, [property]]),
  ]);
}

function covers(list, item) {
  const wider = /^'.*'$/.test(item) ? 'string' : /^-?\d/.test(item) ? 'number' : item;
  const flag = /^(true|false)$/.test(item) ? 'boolean' : item;
  return [item, wider, flag, 'unknown'].some((each) => list.includes(each));
}

function faultOf(key, before, now) {
  const [, subject, verb] = /^(.*) (\w+)$/.exec(key);
  if (!now) return `${subject} is gone.`;
  const beyond = (list, other) => list.filter((item) => !covers(other, item)).join(', ');
  if (verb === 'is') {
    const [was, is] = [before, now].map((list) => JSON.stringify(list[0]));
    return was !== is && `${subject} was ${was}, and is now ${is}.`;
  }
  if (verb === 'gives' || verb === 'requires')
    return beyond(now, before) && `${subject} now also ${verb} ${beyond(now, before)}.`;
  return beyond(before, now) && `${subject} no longer ${verb} ${beyond(before, now)}.`;
}

/**
 * Compares an API's promises with those made before. `faults` has a sentence for each that is broken.
 * `kept` has the new promises, and the broken ones as they were.
 */
export function compare(before, now) {
  const kept = { ...now };
  const faults = [];
  for (const [key, list] of Object.entries(before)) {
    const fault = faultOf(key, list, now[key]);
    if (!fault) continue;
    faults.push(fault);
    kept[key] = list;
  }
  return { faults, kept };
}

/** The text of api/report.json: a line for each promise, in order. */
export function reportText(promises) {
  const lines = Object.keys(promises)
    .sort()
    .map((key) => `${JSON.stringify(key)}: ${JSON.stringify(promises[key])}`);
  return `{"version": 1, "promises": {\n${lines.join(',\n')}\n}}\n`;
}
