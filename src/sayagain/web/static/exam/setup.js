// Has the server set an exam: one to sit, or one for a class, as a zip.

import { byId, onSingleClick, say } from "../dom.js";
import { progressIn, showingFaults, showWarnings } from "../feedback.js";
import { form, jobFor, ordered } from "./order.js";
import { open } from "./state.js";

const [folder, zip, making] = ["exam-folder", "exam-zip", "exam-making"].map(byId);

/** A function that runs one job at a time, in place of the last. Meanwhile `button` is off, and `box` can cancel. */
function worker(button, box, faults) {
  const showProgress = progressIn(box, say("Setting the exam …", "Die Prüfung wird zusammengestellt …"));
  const cancel = box.querySelector("button");
  let job = null;
  const enter = (isWorking) => {
    const focused = [button, cancel].includes(document.activeElement);
    button.disabled = isWorking;
    box.hidden = !isWorking;
    if (focused) (isWorking ? cancel : button).focus();
  };
  onSingleClick(cancel, () => {
    job?.discard();
    enter(false);
  });
  return async (start, onResult) => {
    job?.discard();
    enter(true);
    await showingFaults(async () => {
      job = await start();
      if (box.hidden) job.discard();
      onResult(await job.result(showProgress), job);
    }, faults, form);
    enter(false);
  };
}

const prepare = worker(byId("exam-prepare"), byId("exam-preparing"), form.querySelector(".faults"));
const make = worker(byId("exam-make"), making, folder.querySelector(".faults"));

form.addEventListener("submit", () => {
  const order = ordered();
  prepare(() => jobFor("exams", order), (paper) => {
    byId("exam-seed").value = ""; // or the next exam would be this one again
    open(order, paper);
  });
});
onSingleClick(byId("exam-make"), () => {
  zip.hidden = true;
  showWarnings(folder.querySelector(".warnings"), []);
  make(
    () => jobFor("exam-folders", ordered(), byId("exam-audio").checked ? {} : { "no-audio": "on" }),
    ({ remarks }, job) => {
      Object.assign(zip, { href: job.file, hidden: false });
      showWarnings(folder.querySelector(".warnings"), remarks);
    },
  );
});
addEventListener("beforeunload", (event) => making.hidden || event.preventDefault()); // leaving ends a render
