// What checked scripts use of settings.js, which is not checked.

/** Fills the form with its last values, and keeps them from now on. */
export function keep(form: HTMLFormElement): void;
