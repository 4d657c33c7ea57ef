// Timings that must be taken inside the page.
window.timings = {
  // From a key or a click to the frame after the picture has loaded, or the words have changed.
  async move(control, key) {
    const output = control.closest(".jp-OutputArea");
    const views = output.querySelector(".nptests-panel")?.lastElementChild;
    const changed = new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        watcher.disconnect();
        resolve(true);
      });
      if (views) watcher.observe(views, { childList: true, subtree: true });
      else output.addEventListener("load", () => resolve(true), { capture: true, once: true });
      setTimeout(() => resolve(false), 3000);
    });
    const start = performance.now();
    const options = { key, bubbles: true };
    control.dispatchEvent(
      key ? new KeyboardEvent("keydown", options) : new MouseEvent("click", options),
    );
    if (!(await changed)) return null;
    await new Promise(requestAnimationFrame);
    return performance.now() - start;
  },

  // Records how far the handle is from the pointer at the frame after each move, and the messages.
  watchDrag(handle) {
    const seen = { gaps: [], sent: 0, mostInFlight: 0, lastMove: 0, lastAnswer: 0 };
    this.drag = seen;
    addEventListener("pointermove", (event) => {
      if (!event.buttons) return;
      seen.lastMove = performance.now();
      requestAnimationFrame(() => {
        const { x, width } = handle.querySelector("circle").getBoundingClientRect();
        seen.gaps.push(Math.abs(x + width / 2 - event.clientX));
      });
    });
    driver.panel.sessionContext.session.kernel.anyMessage.connect((_, { msg, direction }) => {
      if (msg.header.msg_type !== "comm_msg") return;
      if (direction === "send") seen.sent += 1;
      else seen.lastAnswer = performance.now();
      seen.answers = (seen.answers ?? 0) + (direction === "recv");
      seen.mostInFlight = Math.max(seen.mostInFlight, seen.sent - seen.answers);
    });
  },
};
