// What checked scripts use of feedback.js, which is not checked.

/** Runs `action`, and shows its refusal in `box` or at the fields of the `forms`. Tells whether it went well. */
export function showingFaults(action: () => unknown, box: Element, ...forms: HTMLFormElement[]): Promise<boolean>;
