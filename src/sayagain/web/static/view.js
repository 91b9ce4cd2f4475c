// The pattern of a view: one state, and one function that draws it. An event changes the state, and never the page.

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
