// What checked scripts use of fields.js, which is not checked.

export function labelled(name: string, caption: Node, control: HTMLElement, wide?: boolean): HTMLElement;

/** `onInput` gets the text and the control. */
export function textControl(
  name: string,
  text: string,
  onInput: (text: string, control: HTMLElement) => void,
): HTMLElement;

export function button(caption: Node, action: () => void): HTMLElement;
