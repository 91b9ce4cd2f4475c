// Builds elements. Text only ever goes in as text nodes, so nothing that a user typed can become markup.

/**
 * What an element can be filled with. Lists are flattened, and `false`, `null` and `undefined` are left out.
 * @typedef {Node | string | number | false | null | undefined | Child[]} Child
 */
/** @typedef {Record<string, string | number | boolean>} Attributes */

/**
 * Returns an element that the page's templates are known to hold.
 * @param {string} id
 */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Works as `byId` does, for any selector and with the element's own type.
 * @template {Element} Found
 * @param {string} selector
 * @param {new () => Found} type
 * @param {ParentNode} within
 */
export function found(selector, type, within = document) {
  const node = within.querySelector(selector);
  if (node instanceof type) return node;
  throw new TypeError(`The page has no ${type.name} at ${selector}.`);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, ...children) {
  return filled(document.createElement(tag), attributes, children);
}

/**
 * Returns an element of an SVG picture.
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function drawing(tag, attributes = {}, ...children) {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * Puts the children in place of the node's own, and hides a node that is left empty.
 * @param {HTMLElement} node
 * @param {Child[]} children
 */
export function fill(node, ...children) {
  node.replaceChildren(...flattened(children));
  node.hidden = !node.hasChildNodes();
}

/**
 * @template {Element} Parent
 * @param {Parent} parent
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function filled(parent, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) parent.setAttribute(name, String(value));
  parent.append(...flattened(children));
  return parent;
}

/**
 * @param {Child} child
 * @returns {(Node | string)[]}
 */
function flattened(child) {
  if (Array.isArray(child)) return child.flatMap(flattened);
  if (child instanceof Node) return [child];
  return child || child === 0 ? [String(child)] : [];
}
