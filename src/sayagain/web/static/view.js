// The pattern of a view: one state, and one function that draws it. An event changes the state, and never the page.

/** @type {WeakMap<Node, unknown>} */
const drawnFrom = new WeakMap();

/**
 * Draws a part only if what it shows has changed, since drawing it anew would take the focus from it.
 * @param {Node} part
 * @param {unknown} shown All that the part's drawing depends on, as JSON can hold it.
 * @param {() => void} draw
 */
export function drawIfChanged(part, shown, draw) {
  const text = JSON.stringify(shown ?? null);
  if (drawnFrom.get(part) === text) return;
  drawnFrom.set(part, text);
  draw();
}

/**
 * Draws the first state, and draws again after each `update`.
 * @template {object} State
 * @param {State} first
 * @param {(state: Readonly<State>) => void} draw It must show the same for the same state, whatever was shown before.
 */
export function view(first, draw) {
  let state = first;
  draw(state);
  return {
    /** @returns {Readonly<State>} */
    get state() {
      return state;
    },
    /** @param {Partial<State>} changes */
    update(changes) {
      state = { ...state, ...changes };
      draw(state);
    },
  };
}
