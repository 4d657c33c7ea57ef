// A panel's title, and the words that it shows once its kernel has gone.
const GONE = ["restarting", "autorestarting", "terminating", "dead"];
const HOW_TO_WAKE =
  "This panel is asleep, because Python has stopped or restarted. " +
  "To wake it, click its cell and choose Run → Run All Above Selected Cell, then run the cell itself.";

function render({ model, el }) {
  el.classList.add("nptests-title");
  el.innerHTML = '<b></b><span class="nptests-hint"></span><div role="alert"></div>';
  const [title, hint, alarm] = el.children;
  title.textContent = model.get("title");
  hint.textContent = model.get("hint");

  const kernel = model.widget_manager?.kernel;
  function check() {
    if (kernel.isDisposed || GONE.includes(kernel.status)) alarm.textContent = HOW_TO_WAKE;
  }
  kernel?.statusChanged?.connect(check);
  kernel?.disposed?.connect(check);

  // Outside an input, JupyterLab would take a key for a command: "a" adds a cell, "dd" deletes one.
  const attached = new ResizeObserver(() => {
    el.closest(".nptests-panel")?.setAttribute("data-lm-suppress-shortcuts", "true");
  });
  attached.observe(el);
  return () => {
    attached.disconnect();
    kernel?.statusChanged?.disconnect(check);
    kernel?.disposed?.disconnect(check);
  };
}

export default { render };
