import { find, type Spec } from '../../builders/spec.js';
import { isState, STYLE_MARK } from '../../markup/terms.js';
import type { Host } from '../scope.js';
import type { Findings } from './cursor.js';

function mend(
  node: Element,
  name: string,
  wanted: string | null,
  host: Host,
  findings: Findings,
): void {
  const now = (): string | null => node.getAttribute(name);
  findings.differences.push({ host, at: node, name, sent: now(), wanted, now });
  try {
    if (wanted === null) node.removeAttribute(name);
    else node.setAttribute(name, wanted);
  } catch (error) {
    host.fail(error);
  }
}

/** Gives a server's element each attribute of its builder. `hasState` says that it may have some of a user's. */
export function adoptAttributes(
  node: Element,
  spec: Spec,
  hasState: boolean,
  host: Host,
  findings: Findings,
): void {
  for (let link = spec.$attributes; link; link = link.rest) {
    const { name, value } = link;
    if (name === 'style') {
      (node as HTMLElement).style.cssText = value;
      node.removeAttribute(STYLE_MARK);
    } else if (!hasState || !isState(spec.$tag.name, name)) {
      const sent = node.getAttribute(name);
      if (sent !== null) findings.weight++;
      // A browser hides a nonce.
      if (sent !== value && name !== 'nonce') mend(node, name, value, host, findings);
    }
  }
}

/** Takes from an element the classes and attributes that its builder lacks. */
export function dropSurplus(
  node: Element,
  spec: Spec,
  classes: string,
  host: Host,
  findings: Findings,
): void {
  // A property or a custom element may write attributes of its own.
  if (node.localName.includes('-')) return;
  if ((node.getAttribute('class') ?? '') !== classes)
    mend(node, 'class', classes || null, host, findings);
  if (spec.$extras?.props) return;
  for (const name of node.getAttributeNames()) {
    if (name === 'class' || isState(node.localName, name) || find(spec.$attributes, name)) continue;
    let link = spec.$attributes;
    while (link && link.name.toLowerCase() !== name) link = link.rest;
    if (!link) mend(node, name, null, host, findings);
  }
}
