// Plays one track at a time. There is one transport, which moves to the track that is played.

import { Job } from "../api.js";
import { byId } from "../dom.js";
import { showingFaults } from "../feedback.js";
import { Transport } from "../transport.js";
import { course, indexOf, onChange, sent, surroundings } from "./state.js";

const player = byId("track-player");
const [home, faults] = [player.parentElement, player.querySelector(".faults")];
const transport = new Transport(player, () => {});
let playing = null; // {card, job, data, around}

/** `key` names a phrase that is to be heard alone. */
export async function play(card, key = null) {
  if (playing?.card === card && playing.job) {
    if (key) transport.playPhrases([key]);
    else if (transport.loaded) transport.toggle();
    else stop(); // it is still waiting, such as for a voice's download
    return;
  }
  stop();
  const job = new Job("editor/recordings", { ...sent(), track: indexOf(card.id) });
  playing = { card, job, data: card.track.data, around: surroundings() };
  card.node.querySelector(".player").append(player);
  const made = await showingFaults(async () => {
    await transport.open(job);
    transport.follow(card.node);
    if (key) transport.playPhrases([key]);
    else transport.play();
    await job.result();
  }, faults);
  if (made) return;
  transport.close();
  playing.job = null;
}

export function stop() {
  playing?.job?.discard();
  playing?.card.node.classList.remove("playing");
  playing = null;
  transport.close();
  faults.replaceChildren();
  home.append(player);
}

/** To be called when a card's phrases have been drawn anew, or it has left the page. */
export function redrawn(card) {
  if (playing?.card !== card) return;
  if (card.node.isConnected) transport.follow(card.node);
  else stop();
}

for (const event of ["play", "pause"]) {
  transport.audio.addEventListener(event, () => playing?.card.node.classList.toggle("playing", !transport.audio.paused));
}
onChange(() => {
  if (playing && (course.tracks[indexOf(playing.card.id)]?.data !== playing.data || playing.around !== surroundings())) stop();
});
