// Has the server set an exam: one to sit, or one for a class, as a zip.

import { Job } from "../api.js";
import { say } from "../captions.js";
import { byId, onSingleClick } from "../dom.js";
import { onDownload, saveFile } from "../downloads.js";
import { progressIn, showingFaults, showWarnings } from "../feedback.js";
import { keeping } from "../keeping.js";
import { clearSeed, form, ordered, requestFor, startingJob } from "./order.js";
import { open } from "./state.js";

const [folder, zip, making] = ["exam-folder", "exam-zip", "exam-making"].map(byId);
const kept = keeping("exam-folder", () => made && { order: made.order, more: made.more, job: made.job.kept() });
let made = null; // {order, more, job}

/** A function that runs one job at a time, in place of the last. Meanwhile `button` is off, and `box` can cancel.
    `onLoss` runs when a job is cancelled or fails. */
function worker(button, box, faults, onLoss = () => {}) {
  const showProgress = progressIn(box, say("Setting the exam …"));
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
    onLoss();
    enter(false);
  });
  return async (start, onResult) => {
    job?.discard();
    enter(true);
    const went = await showingFaults(async () => {
      job = await start();
      if (box.hidden) job.discard();
      const onProgress = (progress) => {
        showProgress(progress);
        if (job.finished) enter(Boolean(progress)); // it is being made again
      };
      onResult(await job.result(onProgress), job);
    }, faults, form);
    if (!went) onLoss();
    enter(false);
  };
}

const prepare = worker(byId("exam-prepare"), byId("exam-preparing"), form.querySelector(".faults"));
const make = worker(byId("exam-make"), making, folder.querySelector(".faults"), () => {
  made = null;
  zip.hidden = true;
  kept.save();
});

function makeFolder(order, more, earlier = null) {
  zip.hidden = true;
  showWarnings(folder.querySelector(".warnings"), []);
  let request; // its file is read once, as another may be chosen later
  made = { order, more, job: new Job(async () => (request ??= await requestFor("exam-folders", order, more)), undefined, earlier) };
  kept.save();
  make(
    () => made.job,
    ({ remarks }, job) => {
      Object.assign(zip, { href: job.file, hidden: false });
      showWarnings(folder.querySelector(".warnings"), remarks);
      kept.save();
    },
  );
}

form.addEventListener("submit", () => {
  const order = ordered();
  prepare(() => startingJob(order), (view) => {
    clearSeed(); // or the next exam would be this one again
    open(order, view);
  });
});
onSingleClick(byId("exam-make"), () => makeFolder(ordered(), byId("exam-audio").checked ? {} : { "no-audio": "on" }));
onDownload(zip, () => showingFaults(() => saveFile(made.job), folder.querySelector(".faults"), form));
if (kept.earlier) makeFolder(kept.earlier.order, kept.earlier.more, kept.earlier.job);
